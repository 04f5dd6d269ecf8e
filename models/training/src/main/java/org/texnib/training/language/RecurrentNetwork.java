package org.texnib.training.language;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.deeplearning4j.nn.conf.layers.EmbeddingSequenceLayer;
import org.deeplearning4j.nn.conf.layers.Layer;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.texnib.recognition.internal.language.RecurrentModel;
import org.texnib.recognition.internal.language.Tokens;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.training.network.NativeArrays;
import org.texnib.training.network.SequenceNetworks;

/** The {@link RecurrentModel} in DeepLearning4J. */
final class RecurrentNetwork {
    private static final int EMBEDDING_WIDTH = 64;
    private static final double WEIGHT_DECAY = 0.12;

    private final MultiLayerNetwork network;
    private final Tokens tokens;

    RecurrentNetwork(Tokens tokens, int cells, long seed) {
        this.tokens = tokens;
        Layer embedding = new EmbeddingSequenceLayer.Builder()
                .nIn(tokens.count())
                .nOut(EMBEDDING_WIDTH)
                .activation(Activation.IDENTITY)
                .build();
        network = SequenceNetworks.of(
                seed,
                embedding,
                SequenceNetworks.lstm(EMBEDDING_WIDTH, cells),
                SequenceNetworks.softmax(cells, tokens.count()));
        // Xavier's start would leave the tokens too faint to tell apart.
        network.getParam("0_W").muli(6);
    }

    /** One step on a batch of equally long sentences. */
    void learn(List<Sentence> batch, double rate) {
        int length = batch.get(0).length();
        float[] wanted = new float[batch.size() * tokens.count() * length];
        for (int t = 0; t < length; t++) {
            for (int i = 0; i < batch.size(); i++) {
                wanted[(t * tokens.count() + batch.get(i).tokens().get(t)) * batch.size() + i] = 1;
            }
        }
        network.setLearningRate(rate);
        try (INDArray input = inputs(batch);
                INDArray output = NativeArrays.of(wanted, 'f', batch.size(), tokens.count(), length)) {
            network.fit(input, output);
        }
        network.params().muli(1 - WEIGHT_DECAY * rate);
    }

    /** As the library computes it. */
    double perplexity(Sentence sentence) {
        INDArray output = network.output(inputs(List.of(sentence)));
        double logProb = 0;
        for (int t = 0; t < sentence.length(); t++) {
            logProb += Math.log(output.getDouble(0, sentence.tokens().get(t), t));
        }
        return Math.exp(-logProb / sentence.length());
    }

    Weights export() {
        Map<String, Matrix> matrices = new LinkedHashMap<>();
        matrices.put(RecurrentModel.EMBEDDING, matrix("0_W"));
        matrices.put(RecurrentModel.CELLS, matrix("1_W", "1_RW"));
        matrices.put(RecurrentModel.CELLS + ".bias", matrix("1_b"));
        matrices.put(RecurrentModel.OUTPUT, matrix("2_W"));
        matrices.put(RecurrentModel.OUTPUT + ".bias", matrix("2_b"));
        return new Weights(tokens.symbols(), matrices);
    }

    private Matrix matrix(String... names) {
        return NativeArrays.stacked(Stream.of(names).map(network::getParam).toList());
    }

    private static INDArray inputs(List<Sentence> batch) {
        int length = batch.get(0).length();
        float[] values = new float[batch.size() * length];
        for (int i = 0; i < values.length; i++) {
            values[i] = batch.get(i / length).inputs().get(i % length);
        }
        return NativeArrays.of(values, 'c', batch.size(), length);
    }
}
