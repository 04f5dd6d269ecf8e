package org.texnib.recognition.internal.network;

import org.texnib.recognition.layout.Relation;

/**
 * What the stroke network says about n strokes.
 *
 * @param labelLogProbs for each stroke, over the network's labels
 * @param togetherLogOdds for each pair, that both are in one symbol
 * @param linkLogProbs for each stroke, one distribution over (parent stroke, relation), at {@link #link}, and last of
 *     all "my symbol is the root"
 */
public record StrokeScores(float[][] labelLogProbs, float[][] togetherLogOdds, float[][] linkLogProbs) {
    public static final int RELATIONS = Relation.values().length;

    public static int link(int parent, Relation relation) {
        return parent * RELATIONS + relation.ordinal();
    }

    public int strokes() {
        return labelLogProbs.length;
    }

    /** The index of "root" among the links. */
    public int root() {
        return strokes() * RELATIONS;
    }
}
