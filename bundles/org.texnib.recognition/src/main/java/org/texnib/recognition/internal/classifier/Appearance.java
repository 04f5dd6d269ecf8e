package org.texnib.recognition.internal.classifier;

import org.texnib.recognition.internal.network.Vectors;

/** What the {@link SymbolClassifier} makes of the strokes of one symbol. Logarithms are natural, and never below -13. */
public final class Appearance {
    private static final double LEAST_SEVERAL = 0.02;

    private final SymbolClassifier classifier;
    private final float[] features;
    private final float[] embedding;
    private final float[] probabilities;
    private final float oneSymbol;
    private final float familiarity;

    Appearance(
            SymbolClassifier classifier,
            float[] features,
            float[] embedding,
            float[] probabilities,
            float oneSymbol,
            float familiarity) {
        this.classifier = classifier;
        this.features = features;
        this.embedding = embedding;
        this.probabilities = probabilities;
        this.oneSymbol = oneSymbol;
        this.familiarity = familiarity;
    }

    /** How likely this entry of the table's shape column is, if the strokes are one symbol and all are as common. */
    public double logProb(String shape) {
        return logProb(classifier.indexOf(shape));
    }

    /** The same by {@link SymbolClassifier#indexOf}. */
    public double logProb(int index) {
        return Vectors.log(probabilities[index]);
    }

    /** How likely the strokes are one symbol, rather than parts of several neighbours. */
    public double oneSymbolLogProb() {
        return Vectors.log(oneSymbol);
    }

    /** The opposite. The classifier has met few joined symbols, so it cannot rule them out. */
    public double severalSymbolsLogProb() {
        return Vectors.log(1 + LEAST_SEVERAL - oneSymbol);
    }

    /** The log of the sum of the exponentials of the shapes' raw scores: about 11 for a shape that was trained, 8 if not. */
    double familiarity() {
        return familiarity;
    }

    /** The cosine of their features, which unlike the embedding still show who drew them. */
    public double likeness(Appearance other) {
        return Embeddings.cosine(features, other.features);
    }

    float[] features() {
        return features;
    }

    /** A vector of length 1 that lies near those of similar symbols. It is shared, so leave it unchanged. */
    public float[] embedding() {
        return embedding;
    }
}
