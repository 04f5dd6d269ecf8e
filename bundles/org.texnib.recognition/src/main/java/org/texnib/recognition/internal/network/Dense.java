package org.texnib.recognition.internal.network;

import java.util.Arrays;

/** A fully connected layer: the matrices NAME (inputs by outputs) and NAME.bias (one row). */
public final class Dense {
    private final float[][] byInput;
    private final float[][] byOutput;
    private final float[] bias;

    /** Layers up to this size also keep their transpose, for {@link #applyToColumns}. */
    private static final int SMALL = 8192;

    public Dense(Weights weights, String name) {
        Matrix matrix = weights.matrix(name);
        int outputs = matrix.columns();
        bias = weights.matrix(name + ".bias").values();
        if (bias.length != outputs) {
            throw new IllegalArgumentException("The bias of " + name + " does not fit its matrix");
        }
        byInput = new float[matrix.rows()][];
        Arrays.setAll(byInput, i -> Arrays.copyOfRange(matrix.values(), i * outputs, (i + 1) * outputs));
        byOutput = matrix.values().length <= SMALL ? Vectors.transpose(byInput) : new float[0][];
    }

    /** The outputs for one input. */
    public float[] apply(float[] input) {
        float[] output = bias.clone();
        Vectors.addCombination(output, input, byInput);
        return output;
    }

    /** The outputs for each input. */
    public float[][] apply(float[][] inputs) {
        float[][] outputs = new float[inputs.length][];
        Arrays.setAll(outputs, i -> apply(inputs[i]));
        return outputs;
    }

    /**
     * Applies a small layer to many inputs, given and returned one array a channel. The JIT vectorises only long loops
     * well, so here the loop runs over the inputs.
     */
    float[][] applyToColumns(float[][] channels) {
        float[][] outputs = new float[bias.length][channels[0].length];
        for (int o = 0; o < bias.length; o++) {
            Arrays.fill(outputs[o], bias[o]);
            Vectors.addCombination(outputs[o], byOutput[o], channels);
        }
        return outputs;
    }
}
