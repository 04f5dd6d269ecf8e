/** Reads InkML and SCG ink, and writes InkML. The exported {@code ink} package builds on this, so ink here is numbers. */
package org.texnib.recognition.internal.inkfiles;
