/** Points, strokes and ink, and the files that hold them. */
package org.texnib.recognition.ink;
