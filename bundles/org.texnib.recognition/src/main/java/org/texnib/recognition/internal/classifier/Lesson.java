package org.texnib.recognition.internal.classifier;

import java.util.List;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.network.Vectors;

/**
 * The samples of one taught symbol.
 *
 * @param shape from the symbol table; empty if the symbol, or this form of it, is new to the networks
 * @param first the index of its first sample among all of the profile
 * @param sumLength the length of the sum of their embeddings
 * @param oneSymbolLogProb the least among them: a sign such as {@code :=} rightly looks like several symbols
 */
record Lesson(
        String symbol, String shape, int first, int count, int mostStrokes, double sumLength, double oneSymbolLogProb) {
    static Lesson of(String symbol, String shape, int first, List<Ink> samples, List<Appearance> looks) {
        float[] sum = new float[looks.get(0).embedding().length];
        looks.forEach(look -> Vectors.addScaled(sum, 1, look.embedding()));
        return new Lesson(
                symbol,
                shape,
                first,
                samples.size(),
                samples.stream().mapToInt(ink -> ink.strokes().size()).max().orElseThrow(),
                Embeddings.length(sum),
                looks.stream().mapToDouble(Appearance::oneSymbolLogProb).min().orElseThrow());
    }

    boolean isNew() {
        return shape.isEmpty();
    }

    /** The cosine with the nearest sample, given those with all samples of the profile. */
    double nearest(float[] cosines) {
        float nearest = -1;
        for (int i = first; i < first + count; i++) {
            nearest = cosines[i] > nearest ? cosines[i] : nearest;
        }
        return nearest;
    }

    /** The cosine with the mean of the samples. */
    double central(float[] cosines) {
        double sum = 0;
        for (int i = first; i < first + count; i++) {
            sum += cosines[i];
        }
        return sum / sumLength;
    }
}
