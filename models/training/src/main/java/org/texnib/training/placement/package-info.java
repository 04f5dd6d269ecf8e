/** Trains the placement model. */
package org.texnib.training.placement;
