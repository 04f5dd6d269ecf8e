package org.texnib.recognition.internal.network;

import java.util.Arrays;

/** Attention between strokes. The geometry of each pair biases the attention and flows into its values. */
final class AttentionLayer {
    private final Dense query;
    private final Dense key;
    private final Dense value;
    private final Dense bias;
    private final Dense gathered;
    private final Dense expand;
    private final Dense contract;

    AttentionLayer(Weights weights, String name) {
        query = new Dense(weights, name + ".query");
        key = new Dense(weights, name + ".key");
        value = new Dense(weights, name + ".value");
        bias = new Dense(weights, name + ".bias");
        gathered = new Dense(weights, name + ".gathered");
        expand = new Dense(weights, name + ".expand");
        contract = new Dense(weights, name + ".contract");
    }

    /** Updates the strokes' states in place. The edges come both one array a channel and one array a pair. */
    void apply(float[][] states, float[][] edgeChannels, float[][] edges) {
        int n = states.length;
        float[][] normalised = new float[n][];
        Arrays.setAll(normalised, i -> Vectors.normalised(states[i]));
        float[][] queries = query.apply(normalised);
        float[][] keys = key.apply(normalised);
        float[][] values = value.apply(normalised);
        float[][] biases = bias.applyToColumns(edgeChannels);
        for (int i = 0; i < n; i++) {
            float[][] ownEdges = Arrays.copyOfRange(edges, i * n, (i + 1) * n);
            float[] message = new float[states[i].length + biases.length * edges[0].length];
            for (int head = 0; head < biases.length; head++) {
                float[] scores = Arrays.copyOfRange(biases[head], i * n, (i + 1) * n);
                int size = states[i].length / biases.length;
                addMatches(scores, queries[i], keys, head * size, size);
                float[] attention = Vectors.softmax(scores);
                gather(message, head * size, attention, values, head * size, size);
                gather(message, states[i].length + head * edges[0].length, attention, ownEdges, 0, edges[0].length);
            }
            Vectors.addScaled(states[i], 1, gathered.apply(message));
        }
        Arrays.setAll(normalised, i -> Vectors.normalised(states[i]));
        float[][] updates = contract.apply(Vectors.relu(expand.apply(normalised)));
        for (int i = 0; i < n; i++) {
            Vectors.addScaled(states[i], 1, updates[i]);
        }
    }

    private static void addMatches(float[] scores, float[] query, float[][] keys, int from, int size) {
        float scale = (float) (1 / Math.sqrt(size));
        for (int j = 0; j < scores.length; j++) {
            float[] key = keys[j];
            float even = 0;
            float odd = 0;
            for (int c = from; c < from + size; c += 2) {
                even += query[c] * key[c];
                odd += query[c + 1] * key[c + 1];
            }
            scores[j] += (even + odd) * scale;
        }
    }

    private static void gather(float[] message, int at, float[] attention, float[][] rows, int from, int size) {
        for (int j = 0; j < attention.length; j++) {
            float weight = attention[j];
            // Most strokes get next to no attention.
            if (weight > 1e-6f) {
                float[] row = rows[j];
                for (int c = 0; c < size; c++) {
                    message[at + c] += weight * row[from + c];
                }
            }
        }
    }
}
