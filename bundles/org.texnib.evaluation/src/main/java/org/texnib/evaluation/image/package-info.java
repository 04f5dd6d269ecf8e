/** Typeset formulae as images, and IMEGE, the error between two of them (Álvaro, Sánchez and Benedí, 2013). */
package org.texnib.evaluation.image;
