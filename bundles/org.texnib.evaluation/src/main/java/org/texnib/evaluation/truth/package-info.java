/** Labelled ink: reads what a file says its handwriting means. */
package org.texnib.evaluation.truth;
