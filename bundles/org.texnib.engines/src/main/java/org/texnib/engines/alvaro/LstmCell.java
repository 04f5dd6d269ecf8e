package org.texnib.engines.alvaro;

import java.util.Arrays;
import org.texnib.recognition.internal.network.Dense;
import org.texnib.recognition.internal.network.Weights;

/**
 * Long short-term memory: one layer from an input and the previous output to four blocks, in DeepLearning4J's order:
 * cell input, forget gate, output gate, input gate.
 */
final class LstmCell {
    private final Dense layer;
    private final int cells;

    /** The arrays are shared, so leave them unchanged. */
    record State(float[] memory, float[] output) {}

    LstmCell(Weights weights, String name) {
        layer = new Dense(weights, name);
        cells = weights.matrix(name).columns() / 4;
    }

    State blank() {
        return new State(new float[cells], new float[cells]);
    }

    State after(State state, float[] input) {
        float[] both = Arrays.copyOf(input, input.length + cells);
        System.arraycopy(state.output, 0, both, input.length, cells);
        float[] blocks = layer.apply(both);
        // The logistic function is (1 + tanh(x / 2)) / 2, so one loop squashes all four blocks.
        for (int i = cells; i < blocks.length; i++) {
            blocks[i] *= 0.5f;
        }
        tanh(blocks);
        float[] memory = new float[cells];
        for (int c = 0; c < cells; c++) {
            memory[c] = 0.5f * ((1 + blocks[cells + c]) * state.memory[c] + (1 + blocks[3 * cells + c]) * blocks[c]);
        }
        float[] output = tanh(memory.clone());
        for (int c = 0; c < cells; c++) {
            output[c] *= 0.5f * (1 + blocks[2 * cells + c]);
        }
        return new State(memory, output);
    }

    /**
     * In place, within 1e-6: Lambert's continued fraction for half the argument, then the doubling formula. Plain
     * arithmetic gives every machine the same bits, and the JIT vectorises it.
     */
    static float[] tanh(float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = 0.5f * Math.max(-9f, Math.min(9f, values[i]));
        }
        for (int i = 0; i < values.length; i++) {
            float x = values[i];
            float s = x * x;
            values[i] = x * (135135 + s * (17325 + s * (378 + s))) / (135135 + s * (62370 + s * (3150 + s * 28)));
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = 2 * values[i] / (1 + values[i] * values[i]);
        }
        return values;
    }
}
