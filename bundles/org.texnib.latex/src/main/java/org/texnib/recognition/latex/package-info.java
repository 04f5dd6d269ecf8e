/** Layout trees from LaTeX, and LaTeX and MathML from layout trees. */
package org.texnib.recognition.latex;
