package org.texnib.recognition.internal.network;

import java.util.Arrays;

/** Attention between strokes. The geometry of each pair biases the attention and flows into its values. */
final class AttentionLayer {
    /** Most strokes get less attention than this, and are skipped. */
    private static final float UNNOTICED = 1e-4f;
    /** The query, the key and the value, side by side. */
    private final Dense projections;

    private final Dense bias;
    private final Dense gathered;
    private final Dense expand;
    private final Dense contract;

    AttentionLayer(Weights weights, String name) {
        projections = new Dense(weights, name + ".query", name + ".key", name + ".value");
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
        float[][] projected = projections.apply(normalised);
        int width = states[0].length;
        float[][] biases = bias.applyToColumns(edgeChannels);
        float[][] messages = new float[n][width + biases.length * edges[0].length];
        for (int i = 0; i < n; i++) {
            float[][] ownEdges = Arrays.copyOfRange(edges, i * n, (i + 1) * n);
            float[] message = messages[i];
            for (int head = 0; head < biases.length; head++) {
                float[] scores = Arrays.copyOfRange(biases[head], i * n, (i + 1) * n);
                int size = width / biases.length;
                addMatches(scores, projected[i], projected, head * size, width + head * size, size);
                float[] attention = Vectors.softmax(scores);
                gather(message, head * size, attention, projected, 2 * width + head * size, size);
                gather(message, width + head * edges[0].length, attention, ownEdges, 0, edges[0].length);
            }
        }
        add(states, gathered.apply(messages));
        Arrays.setAll(normalised, i -> Vectors.normalised(states[i]));
        add(states, contract.applyToSparse(Vectors.relu(expand.apply(normalised))));
    }

    private static void add(float[][] states, float[][] updates) {
        for (int i = 0; i < states.length; i++) {
            Vectors.addScaled(states[i], 1, updates[i]);
        }
    }

    private static void addMatches(float[] scores, float[] query, float[][] keys, int from, int keyFrom, int size) {
        float scale = (float) (1 / Math.sqrt(size));
        for (int j = 0; j < scores.length; j++) {
            float[] key = keys[j];
            float even = 0;
            float odd = 0;
            for (int c = 0; c < size; c += 2) {
                even += query[from + c] * key[keyFrom + c];
                odd += query[from + c + 1] * key[keyFrom + c + 1];
            }
            scores[j] += (even + odd) * scale;
        }
    }

    private static void gather(float[] message, int at, float[] attention, float[][] rows, int from, int size) {
        for (int j = 0; j < attention.length; j++) {
            float weight = attention[j];
            if (weight > UNNOTICED) {
                float[] row = rows[j];
                for (int c = 0; c < size; c++) {
                    message[at + c] += weight * row[from + c];
                }
            }
        }
    }
}
