package org.texnib.training.alvaro;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.deeplearning4j.nn.conf.layers.recurrent.Bidirectional;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.texnib.engines.alvaro.Blstm;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.training.network.NativeArrays;

/** The {@link Blstm} in DeepLearning4J, trained frame by frame (section 7.3.1). */
final class BlstmNetwork {
    private final MultiLayerNetwork network;
    private final List<String> labels;

    BlstmNetwork(int features, int cells, List<String> labels, long seed) {
        this.labels = labels;
        network = SequenceNetworks.of(
                seed,
                new Bidirectional(Bidirectional.Mode.CONCAT, SequenceNetworks.lstm(features, cells)),
                SequenceNetworks.softmax(2 * cells, labels.size()));
    }

    /** One step on a batch of equally long sequences; returns the loss of a frame. */
    double learn(float[][][] sequences, int[] classes, double rate) {
        int frames = sequences[0].length;
        float[] wanted = new float[classes.length * labels.size() * frames];
        for (int t = 0; t < frames; t++) {
            for (int i = 0; i < classes.length; i++) {
                wanted[(t * labels.size() + classes[i]) * classes.length + i] = 1;
            }
        }
        network.setLearningRate(rate);
        try (INDArray input = batch(sequences);
                INDArray output = NativeArrays.of(wanted, 'f', classes.length, labels.size(), frames)) {
            network.fit(input, output);
        }
        return network.score() / frames;
    }

    /** Equation 4, as the library computes it. */
    float[] probabilities(float[][] frames) {
        return network.output(batch(new float[][][] {frames})).mean(2).toFloatVector();
    }

    Weights export() {
        Map<String, Matrix> matrices = new LinkedHashMap<>();
        parts().forEach((name, parts) -> matrices.put(name, NativeArrays.stacked(parts)));
        return new Weights(labels, matrices);
    }

    /** The weights must be of a network of this shape. */
    void load(Weights weights) {
        parts().forEach((name, parts) -> {
            float[] values = weights.matrix(name).values();
            int from = 0;
            for (INDArray part : parts) {
                int to = from + (int) part.length();
                part.assign(Nd4j.create(Arrays.copyOfRange(values, from, to), part.shape(), 'c'));
                from = to;
            }
        });
    }

    /** For each matrix of a {@link Blstm}, the library's parameters whose rows it has. */
    private Map<String, List<INDArray>> parts() {
        Map<String, List<INDArray>> parts = new LinkedHashMap<>();
        parts.put(Blstm.FORWARD, List.of(network.getParam("0_fW"), network.getParam("0_fRW")));
        parts.put(Blstm.FORWARD + ".bias", List.of(network.getParam("0_fb")));
        parts.put(Blstm.BACKWARD, List.of(network.getParam("0_bW"), network.getParam("0_bRW")));
        parts.put(Blstm.BACKWARD + ".bias", List.of(network.getParam("0_bb")));
        parts.put(Blstm.OUTPUT, List.of(network.getParam("1_W")));
        parts.put(Blstm.OUTPUT + ".bias", List.of(network.getParam("1_b")));
        return parts;
    }

    private static INDArray batch(float[][][] sequences) {
        int frames = sequences[0].length;
        int features = sequences[0][0].length;
        float[] values = new float[sequences.length * features * frames];
        for (int i = 0; i < sequences.length; i++) {
            for (int t = 0; t < frames; t++) {
                for (int f = 0; f < features; f++) {
                    values[(t * features + f) * sequences.length + i] = sequences[i][t][f];
                }
            }
        }
        return NativeArrays.of(values, 'f', sequences.length, features, frames);
    }
}
