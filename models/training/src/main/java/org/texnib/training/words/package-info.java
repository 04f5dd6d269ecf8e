/** Trains and measures the word model. */
package org.texnib.training.words;
