/** The weights between the models. */
package org.texnib.recognition.internal.mixture;
