/** Estimates the language model and the grammar. */
package org.texnib.training.language;
