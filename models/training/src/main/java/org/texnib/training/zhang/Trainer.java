package org.texnib.training.zhang;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.training.network.Optimiser;

/** Changes the weights in place, an epoch at a time. */
final class Trainer {
    /** Points in a batch: about 25 trees. */
    private static final int BATCH = 4096;

    /** So many trees are sorted by size together, so that a batch is about as wide at every depth. */
    private static final int POOL = 800;

    /** The rate rises over the first steps, also after resuming, while the optimiser's averages fill. */
    private static final double WARM_UP_STEPS = 40;

    private record Learner(Optimiser optimiser, UnaryOperator<float[]> orthogonaliser) {}

    private final BatchedBlstm network;
    private final int batch;
    private final Map<String, Integer> labels = new HashMap<>();
    private final Map<String, Learner> learners = new HashMap<>();
    private int steps;

    Trainer(Weights weights) {
        this(weights, BATCH);
    }

    /** A tree with more points than a batch is passed over. */
    Trainer(Weights weights, int batch) {
        this.batch = batch;
        network = new BatchedBlstm(weights, batch);
        weights.labels().forEach(label -> labels.put(label, labels.size()));
        weights.matrices()
                .forEach((name, matrix) -> learners.put(
                        name,
                        new Learner(new Optimiser(name, matrix), new NewtonSchulz(matrix.rows(), matrix.columns()))));
    }

    /**
     * Learns from one tree of each lesson, and gives the mean loss of a node or edge.
     *
     * @param rate the learning rate, by the share of the epoch that is done
     */
    double epoch(List<Lesson> lessons, DoubleUnaryOperator rate, Random random) {
        List<Lesson> order = new ArrayList<>(lessons);
        Collections.shuffle(order, random);
        double loss = 0;
        long elements = 0;
        double done = 0;
        for (int first = 0; first < order.size(); first += POOL) {
            List<Forest> forests = batches(order.subList(first, Math.min(first + POOL, order.size())).stream()
                    .map(lesson -> lesson.varied(random, labels))
                    .toList());
            Collections.shuffle(forests, random);
            for (Forest forest : forests) {
                loss += network.loss(forest);
                elements += elements(forest);
                step(network.gradients(forest), rate.applyAsDouble(done / order.size()));
                done += forest.trees.size();
            }
        }
        return loss / elements;
    }

    /** The mean loss of a node or edge, with each lesson giving one of its three trees in turn. */
    double loss(List<Lesson> lessons) {
        List<LabelledTree> trees = new ArrayList<>();
        lessons.forEach(
                lesson -> trees.add(lesson.plain(trees.size() % lesson.trees().size(), labels)));
        List<Forest> forests = batches(trees);
        return forests.stream().mapToDouble(network::loss).sum()
                / forests.stream().mapToInt(Trainer::elements).sum();
    }

    /** Every batch's gradient gets length 1, so that one that explodes does not swamp the momentum. */
    private void step(Map<String, float[]> gradients, double rate) {
        steps++;
        double length = Math.sqrt(gradients.values().stream()
                .mapToDouble(Optimiser::squaredLength)
                .sum());
        if (!Double.isFinite(length)) {
            throw new IllegalStateException("Training diverged; resume with a lower --rate");
        }
        float scale = (float) (1 / (length + 1e-12));
        float warmed = (float) (rate * Math.min(1, steps / WARM_UP_STEPS));
        gradients.forEach((name, gradient) -> {
            for (int i = 0; i < gradient.length; i++) {
                gradient[i] *= scale;
            }
            Learner learner = learners.get(name);
            learner.optimiser.update(learner.orthogonaliser, gradient, warmed, steps);
        });
    }

    private List<Forest> batches(List<LabelledTree> trees) {
        List<Forest> forests = new ArrayList<>();
        List<LabelledTree> filling = new ArrayList<>();
        int points = 0;
        for (LabelledTree tree : trees.stream()
                .filter(tree -> tree.size() <= batch)
                .sorted(Comparator.comparingInt(LabelledTree::size))
                .toList()) {
            if (points + tree.size() > batch) {
                forests.add(new Forest(filling));
                filling.clear();
                points = 0;
            }
            filling.add(tree);
            points += tree.size();
        }
        if (!filling.isEmpty()) {
            forests.add(new Forest(filling));
        }
        return forests;
    }

    private static int elements(Forest forest) {
        return forest.trees.stream().mapToInt(tree -> tree.labels().length).sum();
    }
}
