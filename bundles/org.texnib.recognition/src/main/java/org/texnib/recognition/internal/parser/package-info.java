/** The chart parser over sets of strokes. */
package org.texnib.recognition.internal.parser;
