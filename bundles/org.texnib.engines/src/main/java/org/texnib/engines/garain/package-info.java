/**
 * Garain and Chaudhuri, "Recognition of Online Handwritten Mathematical Expressions". Sections, figures and equations
 * in the comments are that paper's.
 */
package org.texnib.engines.garain;
