/** Judges the strokes of one symbol by their shape alone, and compares them with the user's own samples. */
package org.texnib.recognition.internal.classifier;
