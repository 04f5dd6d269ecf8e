/** What the symbols of a layout mean, and the views of a layout that comparing and handwriting need. */
package org.texnib.latex.internal.formula;
