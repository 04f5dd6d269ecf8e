/** How well the sizes and levels of a reading's symbols fit what it says they are. */
package org.texnib.recognition.internal.placement;
