/** Runs a recogniser over labelled ink, and sums up how it did. */
package org.texnib.evaluation.run;
