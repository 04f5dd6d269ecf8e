package org.texnib.engines.alvaro;

import java.util.Arrays;
import java.util.List;
import org.texnib.recognition.internal.network.Dense;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;

/**
 * A bidirectional LSTM that classifies every frame (section 4.2). Each direction is one layer from the frame and the
 * previous output to four blocks, in DeepLearning4J's order: cell input, forget gate, output gate, input gate.
 */
public final class Blstm {
    public static final String FORWARD = "forward";
    public static final String BACKWARD = "backward";
    public static final String OUTPUT = "output";

    private final List<String> labels;
    private final Dense forward;
    private final Dense backward;
    private final Dense output;
    private final int cells;

    public Blstm(Weights weights) {
        labels = weights.labels();
        forward = new Dense(weights, FORWARD);
        backward = new Dense(weights, BACKWARD);
        output = new Dense(weights, OUTPUT);
        cells = weights.matrix(FORWARD).columns() / 4;
    }

    public List<String> labels() {
        return labels;
    }

    /** Equation 4: the mean of the frames' posteriors, for each label. */
    public float[] probabilities(float[][] frames) {
        float[][] hidden = new float[frames.length][2 * cells];
        run(forward, frames, hidden, false);
        run(backward, frames, hidden, true);
        float[] mean = new float[labels.size()];
        for (float[] both : hidden) {
            Vectors.addScaled(mean, 1f / frames.length, Vectors.softmax(output.apply(both)));
        }
        return mean;
    }

    private void run(Dense layer, float[][] frames, float[][] hidden, boolean backwards) {
        int features = frames[0].length;
        float[] input = new float[features + cells];
        float[] state = new float[cells];
        for (int step = 0; step < frames.length; step++) {
            int t = backwards ? frames.length - 1 - step : step;
            System.arraycopy(frames[t], 0, input, 0, features);
            float[] blocks = layer.apply(input);
            // The logistic function is (1 + tanh(x / 2)) / 2, so one loop squashes all four blocks.
            for (int i = cells; i < blocks.length; i++) {
                blocks[i] *= 0.5f;
            }
            tanh(blocks);
            for (int c = 0; c < cells; c++) {
                state[c] = 0.5f * ((1 + blocks[cells + c]) * state[c] + (1 + blocks[3 * cells + c]) * blocks[c]);
            }
            float[] squashed = tanh(Arrays.copyOf(state, cells));
            for (int c = 0; c < cells; c++) {
                input[features + c] = 0.5f * (1 + blocks[2 * cells + c]) * squashed[c];
            }
            System.arraycopy(input, features, hidden[t], backwards ? cells : 0, cells);
        }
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
