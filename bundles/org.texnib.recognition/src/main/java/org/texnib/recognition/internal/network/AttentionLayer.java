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
        int size = width / biases.length;
        for (int head = 0; head < biases.length; head++) {
            float[][] values = columns(projected, 2 * width + head * size, size);
            for (int i = 0; i < n; i++) {
                float[] scores = Arrays.copyOfRange(biases[head], i * n, (i + 1) * n);
                addMatches(scores, projected[i], projected, head * size, width + head * size, size);
                float[] attention = noticed(Vectors.softmax(scores));
                gather(messages[i], head * size, attention, values);
                gather(
                        messages[i],
                        width + head * edges[0].length,
                        attention,
                        Arrays.copyOfRange(edges, i * n, (i + 1) * n));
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

    private static float[][] columns(float[][] rows, int from, int count) {
        float[][] columns = new float[rows.length][];
        Arrays.setAll(columns, i -> Arrays.copyOfRange(rows[i], from, from + count));
        return columns;
    }

    private static float[] noticed(float[] attention) {
        for (int j = 0; j < attention.length; j++) {
            attention[j] = attention[j] > UNNOTICED ? attention[j] : 0;
        }
        return attention;
    }

    /** Summed apart from the message, because the JIT vectorises no loop over arrays at different offsets. */
    private static void gather(float[] message, int at, float[] attention, float[][] rows) {
        float[] sum = new float[rows[0].length];
        Vectors.addCombination(sum, attention, rows);
        System.arraycopy(sum, 0, message, at, sum.length);
    }
}
