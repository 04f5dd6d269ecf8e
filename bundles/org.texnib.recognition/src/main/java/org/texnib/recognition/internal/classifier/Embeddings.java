package org.texnib.recognition.internal.classifier;

/** Arithmetic on the unit sphere. */
final class Embeddings {
    private static final float SHORTEST = 1e-8f;

    private Embeddings() {}

    /** Scales the vector to length 1, in place. */
    static float[] unit(float[] vector) {
        float length = length(vector);
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= length;
        }
        return vector;
    }

    /** Never zero, so it can divide. */
    static float length(float[] vector) {
        float squares = 0;
        for (float value : vector) {
            squares += value * value;
        }
        return Math.max(SHORTEST, (float) Math.sqrt(squares));
    }
}
