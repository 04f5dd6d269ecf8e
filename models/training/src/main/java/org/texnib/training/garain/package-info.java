/** Trains and measures the engine of Garain and Chaudhuri. */
package org.texnib.training.garain;
