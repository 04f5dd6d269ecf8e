/** Trains the stroke network. */
package org.texnib.training.network;
