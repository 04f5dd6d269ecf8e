/** Measures and tunes what the samples of a user add. */
package org.texnib.training.teaching;
