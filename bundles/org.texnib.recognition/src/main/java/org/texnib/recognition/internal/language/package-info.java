/** What is likely to be written: in mathematics at large, and in this document. */
package org.texnib.recognition.internal.language;
