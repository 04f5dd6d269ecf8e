/** Ink in, layout trees out. Start from {@link org.texnib.recognition.Recognizer}. */
package org.texnib.recognition;
