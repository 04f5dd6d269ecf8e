/** The two-dimensional probabilistic grammar. */
package org.texnib.recognition.internal.grammar;
