/** What a reading gains after the parse: gaps, empty cells, prescripts and the reach of accents. */
package org.texnib.recognition.internal.structure;
