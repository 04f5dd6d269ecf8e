/** Tunes the weights between the models, and measures on synthetic ink. */
package org.texnib.training.tuning;
