package org.texnib.training.zhang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texnib.engines.zhang.Element;
import org.texnib.engines.zhang.PointFeatures;
import org.texnib.engines.zhang.PointTree;
import org.texnib.engines.zhang.StrokeTree;
import org.texnib.engines.zhang.TreeBlstm;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Weights;

class BatchedBlstmTest {
    private static final List<String> LABELS = List.of("a", "b", "c");
    private static final int CAPACITY = 300;

    private final Random random = new Random(7);
    private final Weights weights = randomWeights();

    /** A tree that forks twice, once three ways; a chain; and a lone stroke. */
    private final Forest forest = new Forest(List.of(tree(0, 1, 1, 2, 1, 3, 1, 4, 0, 5), tree(0, 1, 1, 2), tree()));

    @Test
    void everyDerivativeMatchesTheNumericalOne() {
        BatchedBlstm network = new BatchedBlstm(weights, CAPACITY);
        network.loss(forest);
        Map<String, float[]> gradients = network.gradients(forest);

        assertThat(gradients).hasSize(3 * 2 * 4 + 2);
        gradients.forEach((name, gradient) -> {
            double error = 0;
            double size = 0;
            for (int i = 0; i < gradient.length; i++) {
                double numerical = slope(network, weights.matrix(name).values(), i);
                error += (numerical - gradient[i]) * (numerical - gradient[i]);
                size += numerical * numerical;
            }
            assertThat(Math.sqrt(error / size)).as(name).isLessThan(0.01);
        });
    }

    @Test
    void theEngineComputesTheSameProbabilities() {
        float[][] batched = new BatchedBlstm(weights, CAPACITY).probabilities(forest);

        int index = 0;
        for (LabelledTree tree : forest.trees) {
            for (float[] plain : new TreeBlstm(weights).probabilities(tree.points())) {
                assertThat(plain).containsExactly(batched[index++], within(1e-5f));
            }
        }
        assertThat(index).isEqualTo(forest.size());
    }

    @Test
    void anEarlierBatchLeavesNoTrace() {
        Forest small = new Forest(List.of(tree(0, 1, 0, 2)));
        BatchedBlstm fresh = new BatchedBlstm(weights, CAPACITY);
        BatchedBlstm used = new BatchedBlstm(weights, CAPACITY);
        used.loss(forest);
        used.gradients(forest);

        assertThat(used.loss(small)).isCloseTo(fresh.loss(small), within(1e-5));
        Map<String, float[]> expected = fresh.gradients(small);
        used.gradients(small)
                .forEach((name, gradient) ->
                        assertThat(gradient).as(name).containsExactly(expected.get(name), within(1e-5f)));
    }

    private double slope(BatchedBlstm network, float[] values, int index) {
        float step = 0.01f;
        float value = values[index];
        values[index] = value + step;
        double above = network.loss(forest);
        values[index] = value - step;
        double below = network.loss(forest);
        values[index] = value;
        return (above - below) / (2 * step);
    }

    /** Peepholes start at zero, which would hide their terms. */
    private Weights randomWeights() {
        Weights initial = InitialWeights.of(LABELS, 3, 3, random);
        for (Matrix matrix : initial.matrices().values()) {
            for (int i = 0; i < matrix.values().length; i++) {
                matrix.values()[i] = (float) (0.5 * random.nextGaussian());
            }
        }
        return initial;
    }

    private LabelledTree tree(int... ends) {
        List<Element> edges = new ArrayList<>();
        for (int i = 0; i < ends.length; i += 2) {
            edges.add(new Element(ends[i], ends[i + 1]));
        }
        List<Stroke> strokes = new ArrayList<>();
        while (strokes.size() <= edges.size()) {
            strokes.add(Stroke.of(random.doubles(6).toArray()));
        }
        PointTree points = PointTree.of(new StrokeTree(0, edges), new PointFeatures(new Ink(strokes), 1.2));
        return new LabelledTree(
                points, random.ints(points.elements().size(), 0, LABELS.size()).toArray());
    }
}
