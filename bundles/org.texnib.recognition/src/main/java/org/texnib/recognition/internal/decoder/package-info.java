/** From the models' scores to readings. */
package org.texnib.recognition.internal.decoder;
