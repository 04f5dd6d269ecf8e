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

    /** In four sums, since each addition to one sum must wait for the last. */
    static float dot(float[] a, float[] b) {
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }
}
