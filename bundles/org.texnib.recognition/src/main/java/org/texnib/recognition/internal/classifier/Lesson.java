package org.texnib.recognition.internal.classifier;

import java.util.List;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.network.Vectors;

/**
 * Those samples of one taught symbol that the classifier sees as one symbol.
 *
 * @param shape from the symbol table; empty if the symbol is not in it
 * @param first the index of its first sample among those of all lessons
 * @param sumLength the length of the sum of their embeddings
 */
record Lesson(String symbol, String shape, int first, int count, double sumLength) {
    /** Where the samples show several forms, their mean is like none; the nearest then counts, less this likeness. */
    private static final double ANOTHER_FORM = 0.1;

    static Lesson of(String symbol, int first, List<float[]> embeddings) {
        float[] sum = new float[embeddings.get(0).length];
        embeddings.forEach(embedding -> Vectors.addScaled(sum, 1, embedding));
        String shape = Symbols.standard().find(symbol).map(Symbol::shape).orElse("");
        return new Lesson(symbol, shape, first, embeddings.size(), Embeddings.length(sum));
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

    /** The cosine with the mean of the samples, which is steadier than that with any one of them. */
    double likeness(float[] cosines) {
        double sum = 0;
        for (int i = first; i < first + count; i++) {
            sum += cosines[i];
        }
        return Math.max(sum / sumLength, nearest(cosines) - ANOTHER_FORM);
    }
}
