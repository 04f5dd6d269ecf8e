package org.texnib.recognition.internal.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.texnib.recognition.internal.network.Dense;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;

/**
 * Gives the probability of each of the {@link Letters} in each frame, for connectionist temporal classification.
 * Its residual blocks are those of ConvNeXt (Liu et al., 2022) in one dimension: each channel is filtered along the
 * path, and two dense layers then mix the channels of each frame.
 */
public final class WordNetwork {
    private final Dense frame;
    private final Dense entry;
    private final List<Block> blocks = new ArrayList<>();
    private final Dense label;

    private record Block(float[][] filter, Dense expand, Dense reduce) {
        void addTo(float[][] states) {
            float[][] filtered = new float[states.length][];
            Arrays.setAll(filtered, t -> Vectors.normalised(filteredAt(states, t)));
            float[][] hidden = Vectors.relu(expand.apply(filtered));
            for (int t = 0; t < states.length; t++) {
                Vectors.addScaled(states[t], 1, reduce.apply(hidden[t]));
            }
        }

        private float[] filteredAt(float[][] states, int t) {
            float[] sum = new float[states[t].length];
            int first = t - filter.length / 2;
            for (int s = Math.max(0, first); s < Math.min(states.length, first + filter.length); s++) {
                float[] taps = filter[s - first];
                float[] state = states[s];
                for (int c = 0; c < sum.length; c++) {
                    sum[c] += taps[c] * state[c];
                }
            }
            return sum;
        }
    }

    /** Refuses the weights of any other network. */
    public WordNetwork(Weights weights) {
        if (!String.join("", weights.labels()).equals(Letters.ALL)
                || weights.matrix("frame").rows() != WordFeatures.COUNT) {
            throw new IllegalArgumentException("These are not the weights of the word network");
        }
        frame = new Dense(weights, "frame");
        entry = new Dense(weights, "entry");
        for (String name : blocks(weights)) {
            Matrix filter = weights.matrix(name + ".filter");
            float[][] taps = new float[filter.rows()][];
            int width = filter.columns();
            Arrays.setAll(taps, k -> Arrays.copyOfRange(filter.values(), k * width, (k + 1) * width));
            blocks.add(new Block(taps, new Dense(weights, name + ".expand"), new Dense(weights, name + ".reduce")));
        }
        label = new Dense(weights, "label");
    }

    /** The names of the residual blocks, in order. */
    public static List<String> blocks(Weights weights) {
        List<String> names = new ArrayList<>();
        while (weights.matrices().containsKey("block" + names.size() + ".filter")) {
            names.add("block" + names.size());
        }
        return names;
    }

    /** For each frame of {@link WordFeatures}, the probability of each class. */
    public float[][] probabilities(float[][] frames) {
        float[][] hidden = Vectors.relu(frame.apply(frames));
        float[][] states = new float[frames.length][];
        Arrays.setAll(states, t -> entry.apply(hidden[t]));
        blocks.forEach(block -> block.addTo(states));
        Arrays.setAll(states, t -> Vectors.normalised(states[t]));
        float[][] scores = label.apply(states);
        Arrays.stream(scores).forEach(Vectors::softmax);
        return scores;
    }
}
