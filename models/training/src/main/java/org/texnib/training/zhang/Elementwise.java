package org.texnib.training.zhang;

/** Loops over the first values of arrays. Each is short and uses one index, or the JIT would not vectorise it. */
final class Elementwise {
    private Elementwise() {}

    static void add(float[] target, float[] values, int count) {
        for (int i = 0; i < count; i++) {
            target[i] += values[i];
        }
    }

    static void product(float[] target, float[] left, float[] right, int count) {
        for (int i = 0; i < count; i++) {
            target[i] = left[i] * right[i];
        }
    }

    static void addProduct(float[] target, float[] left, float[] right, int count) {
        for (int i = 0; i < count; i++) {
            target[i] += left[i] * right[i];
        }
    }

    /** Multiplies by the slope of the sigmoid, given the sigmoid's values. */
    static void throughSigmoid(float[] errors, float[] values, int count) {
        for (int i = 0; i < count; i++) {
            errors[i] *= values[i] * (1 - values[i]);
        }
    }

    /** Multiplies by the slope of the hyperbolic tangent, given its values. */
    static void throughTanh(float[] errors, float[] values, int count) {
        for (int i = 0; i < count; i++) {
            errors[i] *= 1 - values[i] * values[i];
        }
    }
}
