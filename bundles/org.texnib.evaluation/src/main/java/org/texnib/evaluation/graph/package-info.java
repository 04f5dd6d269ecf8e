/** Stroke label graphs: CROHME's {@code .lg} format, and the measures that compare an answer stroke by stroke. */
package org.texnib.evaluation.graph;
