/** Makes labelled ink from real formulae, real glyphs and fitted layout habits. */
package org.texnib.training.synthesis;
