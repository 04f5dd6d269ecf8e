package org.texnib.training.words;

import java.util.Arrays;
import java.util.List;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.words.Letters;
import org.texnib.recognition.internal.words.WordFeatures;
import org.texnib.recognition.internal.words.WordNetwork;
import org.texnib.training.network.Exercise;
import org.texnib.training.network.RandomLayers;
import org.texnib.training.network.Tensors;
import org.texnib.training.network.Variables;

/** The graph of {@link WordNetwork}, over examples that all have the same number of frames. */
record WordBatch(List<Example> examples) implements Exercise {
    private static final int WIDTH = 128;
    private static final int HIDDEN = 256;
    private static final int BLOCKS = 7;
    private static final int TAPS = 9;

    /** The frames of some ink, and what it says. */
    record Example(float[][] frames, String text) {}

    static Weights firstWeights(long seed) {
        RandomLayers layers = new RandomLayers(seed);
        layers.add("frame", WordFeatures.COUNT, HIDDEN, 2);
        layers.add("entry", HIDDEN, WIDTH, 1);
        for (int b = 0; b < BLOCKS; b++) {
            layers.addTable("block" + b + ".filter", TAPS, WIDTH, 0.08);
            layers.add("block" + b + ".expand", WIDTH, HIDDEN, 1.4);
            layers.add("block" + b + ".reduce", HIDDEN, WIDTH, 0.4);
        }
        layers.add("label", WIDTH, Letters.ALL.length(), 0.3);
        Weights weights = layers.weights(List.of(Letters.ALL.split("")));
        for (String block : WordNetwork.blocks(weights)) {
            // Each channel starts by looking at one near frame.
            float[] filter = weights.matrix(block + ".filter").values();
            for (int c = 0; c < WIDTH; c++) {
                filter[(TAPS / 2 + (c % 2 == 0 ? 0 : c / 2 % 5 - 2)) * WIDTH + c] += 0.4f;
            }
        }
        weights.matrix("label.bias").values()[Letters.BLANK] = 4;
        return weights;
    }

    @Override
    public int size() {
        return examples.stream().mapToInt(example -> example.text().length()).sum();
    }

    @Override
    public <T> Tensors.Gradients gradients(Tensors<T> t, Weights weights) {
        Variables<T> variables = new Variables<>(t, weights);
        T scores = scores(t, variables, weights);
        float[] values = t.values(scores);
        int classes = Letters.ALL.length();
        double loss = 0;
        for (int e = 0; e < examples.size(); e++) {
            int first = e * frames() * classes;
            float[][] own = new float[frames()][];
            Arrays.setAll(own, f -> Arrays.copyOfRange(values, first + f * classes, first + (f + 1) * classes));
            loss += CtcLoss.differentiate(own, examples.get(e).text());
            for (int f = 0; f < own.length; f++) {
                System.arraycopy(own[f], 0, values, first + f * classes, classes);
            }
        }
        // This sum has the same derivatives by the scores as the loss has.
        T tangent = t.sum(t.times(scores, t.constant(values, values.length / classes, classes)), 0, 1);
        return new Tensors.Gradients((float) loss, variables.gradients(tangent).byVariable());
    }

    /** One row of unnormalised log probabilities for each frame, example after example. */
    <T> T scores(Tensors<T> t, Variables<T> variables, Weights weights) {
        int rows = examples.size() * frames();
        float[] inputs = new float[rows * WordFeatures.COUNT];
        for (int row = 0; row < rows; row++) {
            float[] frame = examples.get(row / frames()).frames()[row % frames()];
            System.arraycopy(frame, 0, inputs, row * frame.length, frame.length);
        }
        T states = variables.dense(
                "entry", t.relu(variables.dense("frame", t.constant(inputs, rows, WordFeatures.COUNT))));
        int width = weights.matrix("entry").columns();
        T bands = bands(t, weights.matrix("block0.filter").rows());
        for (String block : WordNetwork.blocks(weights)) {
            // A channel's convolution is a product with its own banded matrix.
            T filters = t.product(t.permuted(variables.get(block + ".filter"), 1, 0), bands);
            T filtered = t.product(
                    t.reshaped(t.permuted(states, 1, 0), width, examples.size(), frames()),
                    t.reshaped(filters, width, frames(), frames()));
            T mixed = t.normalised(t.permuted(t.reshaped(filtered, width, rows), 1, 0));
            T hidden = t.relu(variables.dense(block + ".expand", mixed));
            states = t.plus(states, variables.dense(block + ".reduce", hidden));
        }
        return variables.dense("label", t.normalised(states));
    }

    /** For each tap, the matrix that carries each frame to the one that sees it through this tap. */
    private <T> T bands(Tensors<T> t, int taps) {
        int frames = frames();
        float[] bands = new float[taps * frames * frames];
        for (int tap = 0; tap < taps; tap++) {
            for (int to = 0; to < frames; to++) {
                int from = to + tap - taps / 2;
                if (from >= 0 && from < frames) {
                    bands[(tap * frames + from) * frames + to] = 1;
                }
            }
        }
        return t.constant(bands, taps, (long) frames * frames);
    }

    private int frames() {
        return examples.get(0).frames().length;
    }
}
