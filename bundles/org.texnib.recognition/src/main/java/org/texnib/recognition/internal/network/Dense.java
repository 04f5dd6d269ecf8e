package org.texnib.recognition.internal.network;

import java.util.Arrays;

/** A fully connected layer: the matrices NAME (inputs by outputs) and NAME.bias (one row). */
public final class Dense {
    private final float[][] byInput;
    private final float[][] byOutput;
    private final float[] bias;

    /** Layers up to this size also keep their transpose, for {@link #applyToColumns}. */
    private static final int SMALL = 8192;

    /** Several layers over the same input become one, with their outputs side by side: longer loops run faster. */
    public Dense(Weights weights, String... names) {
        bias = new float
                [Arrays.stream(names)
                        .mapToInt(name -> weights.matrix(name).columns())
                        .sum()];
        byInput = new float[weights.matrix(names[0]).rows()][bias.length];
        int at = 0;
        for (String name : names) {
            Matrix matrix = weights.matrix(name);
            int outputs = matrix.columns();
            float[] own = weights.matrix(name + ".bias").values();
            if (own.length != outputs || matrix.rows() != byInput.length) {
                throw new IllegalArgumentException("The sizes of " + name + " do not fit the network");
            }
            System.arraycopy(own, 0, bias, at, outputs);
            for (int i = 0; i < byInput.length; i++) {
                System.arraycopy(matrix.values(), i * outputs, byInput[i], at, outputs);
            }
            at += outputs;
        }
        byOutput = byInput.length * bias.length <= SMALL ? Vectors.transpose(byInput) : new float[0][];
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
        Arrays.setAll(outputs, i -> bias.clone());
        Vectors.addCombinations(outputs, inputs, byInput);
        return outputs;
    }

    /** The same for inputs that come from a ReLU, and so are mostly zero. */
    float[][] applyToSparse(float[][] inputs) {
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
