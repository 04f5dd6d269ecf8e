/** From layout to LaTeX and MathML. */
package org.texnib.latex.internal.writer;
