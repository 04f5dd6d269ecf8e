/** The stroke network, its features, and the dense loops that run it. */
package org.texnib.recognition.internal.network;
