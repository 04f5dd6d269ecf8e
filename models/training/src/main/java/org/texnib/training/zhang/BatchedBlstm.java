package org.texnib.training.zhang;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.texnib.engines.zhang.PointFeatures;
import org.texnib.engines.zhang.TreeBlstm;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;

/** The network of {@link TreeBlstm} for a batch of trees, with the backward pass. It sees changes to its weights. */
final class BatchedBlstm {
    private record Level(NativeMatrix inputs, BatchedLstm fromRoot, BatchedLstm fromLeaves, NativeMatrix outputs) {}

    private final Weights weights;
    private final Map<String, float[]> gradients = new LinkedHashMap<>();
    private final List<Level> levels = new ArrayList<>();
    private final NativeMatrix features;
    private final NativeMatrix top;
    private final NativeMatrix outputWeights;
    private final NativeMatrix outputGradient;
    private final NativeMatrix scores;
    private final List<NativeMatrix> levelErrors;

    /** The outputs of each point, tree after tree; then their errors. */
    private final float[][] points;

    /** For forests of up to so many points. */
    BatchedBlstm(Weights weights, int capacity) {
        this.weights = weights;
        weights.matrices().forEach((name, matrix) -> gradients.put(name, new float[matrix.values().length]));
        int width = weights.matrix(TreeBlstm.OUTPUT).rows();
        int outputs = weights.matrix(TreeBlstm.OUTPUT).columns();
        features = new NativeMatrix(capacity, PointFeatures.COUNT);
        NativeMatrix sums = new NativeMatrix(
                capacity, weights.matrix(TreeBlstm.layer(0, true)).columns());
        NativeMatrix below = features;
        for (int level = 0; level < TreeBlstm.levelsOf(weights); level++) {
            levels.add(new Level(
                    below,
                    new BatchedLstm(weights, level, true, sums, capacity),
                    new BatchedLstm(weights, level, false, sums, capacity),
                    new NativeMatrix(capacity, width)));
            below = levels.get(level).outputs;
        }
        top = below;
        outputWeights = new NativeMatrix(width, outputs);
        outputGradient = new NativeMatrix(width, outputs);
        scores = new NativeMatrix(capacity, outputs);
        levelErrors = List.of(new NativeMatrix(capacity, width), new NativeMatrix(capacity, width));
        points = new float[capacity][outputs];
    }

    /** The probabilities at each point, tree after tree. The next call overwrites them. */
    float[][] probabilities(Forest forest) {
        forEachPoint(
                forest,
                (tree, point, row, index) -> features.write(row, tree.points().features()[point]));
        for (Level level : levels) {
            level.fromRoot.forward(forest, level.inputs, level.outputs);
            level.fromLeaves.forward(forest, level.inputs, level.outputs);
        }
        outputWeights.write(0, weights.matrix(TreeBlstm.OUTPUT).values());
        scores.product(0, forest.size(), 0, top, outputWeights);
        float[] bias = weights.matrix(TreeBlstm.OUTPUT + ".bias").values();
        forEachPoint(forest, (tree, point, row, index) -> {
            scores.read(row, points[index]);
            Vectors.addScaled(points[index], 1, bias);
            Vectors.softmax(points[index]);
        });
        return points;
    }

    /** Equation (19), summed over the trees. */
    double loss(Forest forest) {
        probabilities(forest);
        double loss = 0;
        int first = 0;
        for (LabelledTree tree : forest.trees) {
            int[] starts = tree.points().starts();
            for (int e = 0; e < tree.labels().length; e++) {
                loss += LocalCtc.lossAndErrors(points, first + starts[e], first + starts[e + 1], tree.labels()[e]);
            }
            first += tree.size();
        }
        return loss;
    }

    /** The derivatives of the {@link #loss} just computed, by matrix. The next call overwrites them. */
    Map<String, float[]> gradients(Forest forest) {
        float[] biasGradient = gradients.get(TreeBlstm.OUTPUT + ".bias");
        Arrays.fill(biasGradient, 0);
        forEachPoint(forest, (tree, point, row, index) -> {
            scores.write(row, points[index]);
            Vectors.addScaled(biasGradient, 1, points[index]);
        });
        outputGradient.productOfTranspose(top, scores, forest.size());
        outputGradient.read(0, gradients.get(TreeBlstm.OUTPUT));
        levelErrors.get(levels.size() % 2).productByTranspose(0, forest.size(), 0, scores, outputWeights);
        for (int l = levels.size() - 1; l >= 0; l--) {
            Level level = levels.get(l);
            for (BatchedLstm layer : List.of(level.fromRoot, level.fromLeaves)) {
                layer.backward(forest, level.inputs, levelErrors.get((l + 1) % 2), gradients);
                if (l > 0) {
                    layer.passDown(forest, levelErrors.get(l % 2), layer == level.fromLeaves);
                }
            }
        }
        return gradients;
    }

    private interface PointAction {
        void apply(LabelledTree tree, int point, int row, int index);
    }

    private static void forEachPoint(Forest forest, PointAction action) {
        int index = 0;
        for (int t = 0; t < forest.trees.size(); t++) {
            LabelledTree tree = forest.trees.get(t);
            for (int point = 0; point < tree.size(); point++) {
                action.apply(tree, point, forest.row(t, point), index++);
            }
        }
    }
}
