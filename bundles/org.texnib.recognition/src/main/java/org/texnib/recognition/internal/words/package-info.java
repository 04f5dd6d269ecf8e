/** Reads handwritten words: a network over the pen's path, and the word lists that guide it. */
package org.texnib.recognition.internal.words;
