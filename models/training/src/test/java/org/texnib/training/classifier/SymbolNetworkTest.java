package org.texnib.training.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.classifier.ShapeFeatures;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;

class SymbolNetworkTest {
    private static final List<String> LABELS = List.of("+", "<", ".", SymbolClassifier.NO_SYMBOL);
    private static final List<Ink> GLYPHS = List.of(
            Ink.of(Stroke.of(0, 5, 10, 5), Stroke.of(5, 0, 5, 10)),
            Ink.of(Stroke.of(10, 0, 0, 5, 10, 10)),
            Ink.of(Stroke.of(3, 3)),
            Ink.of(Stroke.of(0, 0, 0, 10), Stroke.of(10, 5, 20, 5)));
    private static final int STEPS = 8;
    private static final int BATCH = 16;

    @Test
    void plainJavaGivesTheNumbersOfDeepLearning4j() {
        SymbolNetwork network = SymbolNetwork.create(LABELS.size(), STEPS, 1);
        train(network, 2);
        SymbolClassifier classifier = shipped(network);
        float[][] features = batch(99);
        float[][] expected = network.probabilities(features);
        for (int i = 0; i < features.length; i++) {
            float[] logProbs = Vectors.logSoftmax(classifier.scores(classifier.embed(features[i])));
            for (int c = 0; c < logProbs.length; c++) {
                assertThat((double) logProbs[c]).isCloseTo(Math.log(expected[i][c]), within(2e-3));
            }
        }
    }

    @Test
    void resumedTrainingLearnsExactlyWhatAnUnbrokenOneDoes(@TempDir Path folder) throws IOException {
        SymbolNetwork unbroken = SymbolNetwork.create(LABELS.size(), STEPS, 1);
        train(unbroken, STEPS / 2);
        unbroken.save(folder.resolve("checkpoint"));
        train(unbroken, STEPS);
        SymbolNetwork resumed = SymbolNetwork.restore(folder.resolve("checkpoint"));
        assertThat(resumed.stepsDone()).isEqualTo(STEPS / 2);
        train(resumed, STEPS);

        assertThat(export(resumed)).isEqualTo(export(unbroken));
        assertThat(shipped(resumed).look(GLYPHS.get(0)).logProb("+")).isGreaterThan(Math.log(0.9));
        assertThat(shipped(resumed).look(GLYPHS.get(1)).logProb("<")).isGreaterThan(Math.log(0.9));
    }

    private static void train(SymbolNetwork network, int until) {
        int[] labels = new int[BATCH];
        Arrays.setAll(labels, i -> i % LABELS.size());
        while (network.stepsDone() < until) {
            network.learn(batch(network.stepsDone()), labels);
        }
    }

    private static float[][] batch(long seed) {
        Distortion distortion = new Distortion(new SplittableRandom(seed));
        float[][] features = new float[BATCH][];
        Arrays.setAll(features, i -> ShapeFeatures.of(distortion.apply(GLYPHS.get(i % GLYPHS.size()))));
        return features;
    }

    private static byte[] export(SymbolNetwork network) {
        return network.export(LABELS, label -> 0).toBytes();
    }

    private static SymbolClassifier shipped(SymbolNetwork network) {
        return new SymbolClassifier(Weights.parse(export(network)));
    }
}
