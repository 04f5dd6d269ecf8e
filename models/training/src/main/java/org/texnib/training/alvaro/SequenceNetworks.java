package org.texnib.training.alvaro;

import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.RNNFormat;
import org.deeplearning4j.nn.conf.layers.LSTM;
import org.deeplearning4j.nn.conf.layers.Layer;
import org.deeplearning4j.nn.conf.layers.RnnOutputLayer;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.nn.weights.WeightInit;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.lossfunctions.LossFunctions.LossFunction;

/** The parts of a DeepLearning4J network that classifies each step of a sequence. */
final class SequenceNetworks {
    private SequenceNetworks() {}

    /** With random weights. The trainer sets the learning rate before each step. */
    static MultiLayerNetwork of(long seed, Layer... layers) {
        MultiLayerNetwork network = new MultiLayerNetwork(new NeuralNetConfiguration.Builder()
                .seed(seed)
                .dataType(DataType.FLOAT)
                .weightInit(WeightInit.XAVIER)
                .updater(new Adam(1e-3, 0.9, 0.98, 1e-8))
                .list(layers)
                .build());
        network.init();
        return network;
    }

    static LSTM lstm(int inputs, int cells) {
        return new LSTM.Builder()
                .nIn(inputs)
                .nOut(cells)
                .activation(Activation.TANH)
                .build();
    }

    static Layer softmax(int inputs, int classes) {
        return new RnnOutputLayer.Builder(LossFunction.MCXENT)
                .nIn(inputs)
                .nOut(classes)
                .dataFormat(RNNFormat.NCW)
                .activation(Activation.SOFTMAX)
                .build();
    }
}
