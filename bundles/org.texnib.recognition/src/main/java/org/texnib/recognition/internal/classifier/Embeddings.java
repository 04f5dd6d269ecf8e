package org.texnib.recognition.internal.classifier;

/** Arithmetic on the unit sphere. */
final class Embeddings {
    private static final float SHORTEST = 1e-8f;

    private Embeddings() {}

    /** Scales the vector to length 1, in place. */
    static float[] unit(float[] vector) {
        float length = Math.max(SHORTEST, (float) Math.sqrt(dot(vector, vector)));
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= length;
        }
        return vector;
    }

    /** For unit vectors, the cosine of their angle. */
    static float dot(float[] a, float[] b) {
        float sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
