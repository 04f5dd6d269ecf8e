/** Ink as a page: which strokes are stray, which make a line, and which lines need no reading again. */
package org.texnib.recognition.internal.page;
