/** Trains and measures the engine of {@link org.texnib.engines.zhang}. Equations cited are those of its paper. */
package org.texnib.training.zhang;
