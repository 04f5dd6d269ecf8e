/** The scanner, the macros and the walk through a paper's files behind {@link org.texnib.recognition.document}. */
package org.texnib.latex.internal.document;
