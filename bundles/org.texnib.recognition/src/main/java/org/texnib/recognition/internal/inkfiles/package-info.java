/** The readers of InkML and SCG ink, and the limits that bound their time and memory. */
package org.texnib.recognition.internal.inkfiles;
