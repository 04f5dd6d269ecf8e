package org.texnib.evaluation.graph;

/**
 * All label-graph measures of one answer.
 *
 * @param direct the distances over the links as given
 * @param inherited the distances with inherited links, from which ΔBn and ΔE are reported
 */
public record GraphScore(Found segments, Found classes, Found relations, Hamming direct, Hamming inherited) {
    /** Compares the graphs. */
    public static GraphScore of(LabelGraph truth, LabelGraph answer) {
        return new GraphScore(
                Found.segments(truth, answer),
                Found.classes(truth, answer),
                Found.relations(truth, answer),
                Hamming.between(truth, answer),
                Hamming.between(truth.inherited(), answer.inherited()));
    }
}
