/** The reader and the writers behind {@link org.texnib.recognition.latex}, and the form in which trees are compared. */
package org.texnib.latex.internal.formula;
