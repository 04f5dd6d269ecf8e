/**
 * The system of Álvaro, Sánchez and Benedí, "An integrated grammar-based approach for mathematical expression
 * recognition" (2016). Equations, definitions and sections cited in this package are that paper's.
 */
package org.texnib.engines.alvaro;
