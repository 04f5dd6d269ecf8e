/** The LaTeX document that a formula goes into: where its mathematics is, its notation, and the text to insert. */
package org.texnib.recognition.document;
