package org.texnib.engines.zhang;

/**
 * The squashing functions f, g and h of Section 3, within 0.001. They use tanh = sinh / √(1 + sinh²) with three terms
 * of the series for sinh: the JIT vectorises that, and every machine gets the same bits.
 */
public final class Activations {
    private Activations() {}

    /** Replaces the first values by their hyperbolic tangents. */
    public static void tanh(float[] values, int count) {
        // Two loops, because the JIT vectorises only short bodies.
        for (int i = 0; i < count; i++) {
            float x = values[i];
            float square = x * x;
            values[i] = x * (1 + square * (1f / 6 + square * (1f / 120)));
        }
        for (int i = 0; i < count; i++) {
            float sinh = values[i];
            values[i] = sinh / (float) Math.sqrt(1 + sinh * sinh);
        }
    }

    /** Replaces the first values by their logistic sigmoids. */
    public static void sigmoid(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] *= 0.5f;
        }
        tanh(values, count);
        for (int i = 0; i < count; i++) {
            values[i] = 0.5f + 0.5f * values[i];
        }
    }
}
