/** Trains the engine of Bhuta and Chauhan. */
package org.texnib.training.bhuta;
