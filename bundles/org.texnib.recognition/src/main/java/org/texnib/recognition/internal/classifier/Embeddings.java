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
        return Math.max(SHORTEST, (float) Math.sqrt(dot(vector, vector)));
    }

    static float cosine(float[] a, float[] b) {
        return dot(a, b) / (length(a) * length(b));
    }

    private static float dot(float[] a, float[] b) {
        float sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
