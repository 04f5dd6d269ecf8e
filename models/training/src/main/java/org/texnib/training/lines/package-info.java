/** Stacks formulae into pages, to train and measure the finding of lines. */
package org.texnib.training.lines;
