package org.texnib.training.classifier;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.graph.L2NormalizeVertex;
import org.deeplearning4j.nn.conf.graph.ScaleVertex;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.OutputLayer;
import org.deeplearning4j.nn.graph.ComputationGraph;
import org.deeplearning4j.nn.weights.WeightInit;
import org.deeplearning4j.util.ModelSerializer;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.lossfunctions.LossFunctions.LossFunction;
import org.nd4j.linalg.schedule.MapSchedule;
import org.nd4j.linalg.schedule.ScheduleType;
import org.texnib.recognition.internal.classifier.ShapeFeatures;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.storage.AtomicFiles;
import org.texnib.training.network.NativeArrays;

/** The {@link SymbolClassifier} in DeepLearning4J. */
final class SymbolNetwork {
    private static final int FIRST_WIDTH = 512;
    private static final int SECOND_WIDTH = 320;
    private static final int EMBEDDING_WIDTH = 128;

    /** Classes are told apart by the embedding's direction alone, which is what teaching compares. */
    private static final double EMBEDDING_LENGTH = 12;

    private static final double PEAK_RATE = 3e-3;
    private static final double WEIGHT_DECAY = 0.1;
    private static final int RATE_LEVELS = 200;
    private static final double WARM_UP = 0.04;

    private final ComputationGraph graph;

    private SymbolNetwork(ComputationGraph graph) {
        this.graph = graph;
    }

    /** An untrained network, whose learning rate rises and then falls to nothing over so many steps. */
    static SymbolNetwork create(int classes, int steps, long seed) {
        List<String> names = SymbolClassifier.LAYERS;
        ComputationGraph graph = new ComputationGraph(new NeuralNetConfiguration.Builder()
                .seed(seed)
                .dataType(DataType.FLOAT)
                .weightInit(WeightInit.RELU)
                .updater(new Adam(schedule(steps)))
                .graphBuilder()
                .addInputs("features")
                .addLayer(names.get(0), dense(ShapeFeatures.SIZE, FIRST_WIDTH, Activation.RELU), "features")
                .addLayer(names.get(1), dense(FIRST_WIDTH, SECOND_WIDTH, Activation.RELU), names.get(0))
                .addLayer(names.get(2), dense(SECOND_WIDTH, EMBEDDING_WIDTH, Activation.IDENTITY), names.get(1))
                .addVertex("unit", new L2NormalizeVertex(), names.get(2))
                .addVertex("scaled", new ScaleVertex(EMBEDDING_LENGTH), "unit")
                .addLayer(
                        names.get(3),
                        new OutputLayer.Builder(LossFunction.MCXENT)
                                .nIn(EMBEDDING_WIDTH)
                                .nOut(classes)
                                .weightInit(WeightInit.XAVIER)
                                .activation(Activation.SOFTMAX)
                                .build(),
                        "scaled")
                .setOutputs(names.get(3))
                .build());
        graph.init();
        return new SymbolNetwork(graph);
    }

    static SymbolNetwork restore(Path checkpoint) throws IOException {
        return new SymbolNetwork(ModelSerializer.restoreComputationGraph(checkpoint.toFile(), true));
    }

    /** Keeps the optimiser's state and the schedule too. */
    void save(Path checkpoint) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ModelSerializer.writeModel(graph, bytes, true);
        AtomicFiles.write(checkpoint, bytes.toByteArray());
    }

    int stepsDone() {
        return graph.getIterationCount();
    }

    int classes() {
        return (int) graph.layerSize(SymbolClassifier.LAYERS.get(3));
    }

    /** One step on a batch; returns its loss. */
    double learn(float[][] features, int[] labels) {
        int classes = classes();
        float[] wanted = new float[labels.length * classes];
        for (int i = 0; i < labels.length; i++) {
            wanted[i * classes + labels[i]] = 1;
        }
        try (INDArray input = rows(features);
                INDArray output = NativeArrays.of(wanted, 'c', labels.length, classes)) {
            graph.fit(new INDArray[] {input}, new INDArray[] {output});
        }
        // Decayed here because the library's own decay would be counted in the loss, and swamp it.
        graph.params().muli(1 - WEIGHT_DECAY * graph.getLearningRate(SymbolClassifier.LAYERS.get(0)));
        return graph.score();
    }

    float[][] probabilities(float[][] features) {
        return graph.outputSingle(rows(features)).toFloatMatrix();
    }

    /** The weights for the first classes, which get these labels and these additions to their scores. */
    Weights export(List<String> labels, IntToDoubleFunction correction) {
        Map<String, Matrix> matrices = new LinkedHashMap<>();
        for (String name : SymbolClassifier.LAYERS) {
            boolean last = name.equals(SymbolClassifier.LAYERS.get(3));
            float[][] weights = graph.getLayer(name).getParam("W").toFloatMatrix();
            float[] bias = graph.getLayer(name).getParam("b").toFloatVector();
            int columns = last ? labels.size() : bias.length;
            Matrix matrix = Matrix.zeros(weights.length, columns);
            Matrix offsets = Matrix.zeros(1, columns);
            for (int c = 0; c < columns; c++) {
                for (int r = 0; r < weights.length; r++) {
                    matrix.values()[r * columns + c] = (float) (weights[r][c] * (last ? EMBEDDING_LENGTH : 1));
                }
                offsets.values()[c] = (float) (bias[c] + (last ? correction.applyAsDouble(c) : 0));
            }
            matrices.put(name, matrix);
            matrices.put(name + ".bias", offsets);
        }
        return new Weights(labels, matrices);
    }

    private static INDArray rows(float[][] features) {
        float[] values = new float[features.length * ShapeFeatures.SIZE];
        for (int i = 0; i < features.length; i++) {
            for (int f = 0; f < ShapeFeatures.SIZE; f++) {
                values[f * features.length + i] = features[i][f];
            }
        }
        return NativeArrays.of(values, 'f', features.length, ShapeFeatures.SIZE);
    }

    private static DenseLayer dense(int inputs, int outputs, Activation activation) {
        return new DenseLayer.Builder()
                .nIn(inputs)
                .nOut(outputs)
                .activation(activation)
                .build();
    }

    private static MapSchedule schedule(int steps) {
        Map<Integer, Double> rates = new HashMap<>();
        for (int level = 0; level < RATE_LEVELS; level++) {
            double progress = (level + 0.5) / RATE_LEVELS;
            double share = Math.min(progress / WARM_UP, (1 - progress) / (1 - WARM_UP));
            rates.put((int) ((long) level * steps / RATE_LEVELS), PEAK_RATE * share);
        }
        return new MapSchedule(ScheduleType.ITERATION, rates);
    }
}
