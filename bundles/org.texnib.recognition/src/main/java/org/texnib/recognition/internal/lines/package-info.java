/** Finds the lines of a page from the boxes of its strokes and the order of writing. */
package org.texnib.recognition.internal.lines;
