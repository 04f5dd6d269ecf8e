package org.texnib.recognition.internal.classifier;

/**
 * A sample that the classifier takes for several symbols, such as {@code :=}. All such ink has much the same embedding,
 * so it is compared by its features instead.
 */
record ScatteredSample(String symbol, Appearance appearance) {
    /** The cosine of features that one in a thousand pairs of runs across CROHME's symbols reaches. */
    private static final double EVEN = 0.72;

    /** A writer's own glyphs, with a median cosine of 0.83, then get log odds of about 3. */
    private static final double STEEPNESS = 30;

    static boolean isScattered(Appearance appearance) {
        return appearance.oneSymbolLogProb() < StrictMath.log(0.5);
    }

    /** That the other strokes are this symbol. */
    double logOdds(Appearance other) {
        return STEEPNESS * (Embeddings.cosine(appearance.features(), other.features()) - EVEN);
    }
}
