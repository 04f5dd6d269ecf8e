/** Estimates the models of the alvaro engine, as sections 7.3 to 7.5 of its paper do. */
package org.texnib.training.alvaro;
