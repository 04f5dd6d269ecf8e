/** The standard recogniser, which joins the models and the parser. */
package org.texnib.recognition.internal;
