/** From source to layout, with the way back from each symbol to its source. */
package org.texnib.latex.internal.reader;
