package org.texnib.training.bhuta;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.texnib.engines.bhuta.Forest;

/** Grows a random forest: each tree on a bootstrap sample, each split the best by Gini of a few random features. */
final class Grower {
    private static final int VALUES = Forest.TOP + 1;

    /** Section 2.3. */
    private static final int DEEPEST = 50;

    /** A feature vector and its class. */
    record Example(byte[] features, String label) {}

    private record Split(int feature, int threshold, double purity) {}

    private final List<String> classes;
    private final byte[][] columns;
    private final int[] labels;
    private final int smallestSplit;
    private final Random random;
    private final int[] keys;
    private final ByteArrayOutputStream nodes = new ByteArrayOutputStream();

    /** Nodes with fewer examples than {@code smallestSplit} become leaves. */
    Grower(List<Example> examples, int smallestSplit, Random random) {
        this.smallestSplit = smallestSplit;
        this.random = random;
        classes = examples.stream().map(Example::label).distinct().sorted().toList();
        if (classes.size() > VALUES) {
            throw new IllegalArgumentException("A forest has at most " + VALUES + " classes, not " + classes.size());
        }
        labels = examples.stream()
                .mapToInt(example -> Collections.binarySearch(classes, example.label))
                .toArray();
        columns = new byte[examples.get(0).features.length][examples.size()];
        for (int row = 0; row < labels.length; row++) {
            for (int feature = 0; feature < columns.length; feature++) {
                columns[feature][row] = examples.get(row).features[feature];
            }
        }
        keys = new int[labels.length];
    }

    /** Each tree draws that share of the examples, with replacement. */
    Forest grow(int count, double share) {
        List<byte[]> trees = new ArrayList<>();
        for (int tree = 0; tree < count; tree++) {
            int[] rows = random.ints((int) Math.ceil(share * labels.length), 0, labels.length)
                    .toArray();
            nodes.reset();
            grow(rows, 0, rows.length, 0);
            trees.add(nodes.toByteArray());
        }
        return new Forest(classes, trees);
    }

    private void grow(int[] rows, int from, int to, int depth) {
        int[] counts = new int[classes.size()];
        int commonest = labels[rows[from]];
        for (int i = from; i < to; i++) {
            if (++counts[labels[rows[i]]] > counts[commonest]) {
                commonest = labels[rows[i]];
            }
        }
        Split best = new Split(Forest.LEAF, commonest, 0);
        if (counts[commonest] < to - from && to - from >= smallestSplit && depth < DEEPEST) {
            for (int tried = 0; tried * tried < columns.length; tried++) {
                Split split = split(rows, from, to, random.nextInt(columns.length), counts);
                best = split.purity > best.purity ? split : best;
            }
        }
        nodes.write(best.feature);
        nodes.write(best.threshold);
        if (best.feature != Forest.LEAF) {
            int middle = from;
            for (int i = from; i < to; i++) {
                int row = rows[i];
                if (value(best.feature, row) <= best.threshold) {
                    rows[i] = rows[middle];
                    rows[middle++] = row;
                }
            }
            grow(rows, from, middle, depth + 1);
            grow(rows, middle, to, depth + 1);
        }
    }

    /** The Gini impurity is least where the squared class counts over the size, summed for both sides, are most. */
    private Split split(int[] rows, int from, int to, int feature, int[] counts) {
        int size = to - from;
        sortKeys(rows, from, to, feature);
        int[] lower = new int[counts.length];
        long lowerSquares = 0;
        long upperSquares = 0;
        for (int count : counts) {
            upperSquares += (long) count * count;
        }
        double purest = 0;
        int threshold = 0;
        for (int i = 0; i < size - 1; i++) {
            int label = keys[i] % VALUES;
            lowerSquares += 2L * lower[label] + 1;
            upperSquares -= 2L * (counts[label] - lower[label]++) - 1;
            if (keys[i] / VALUES != keys[i + 1] / VALUES) {
                double purity = (double) lowerSquares / (i + 1) + (double) upperSquares / (size - i - 1);
                if (purity > purest) {
                    purest = purity;
                    threshold = (keys[i] / VALUES + keys[i + 1] / VALUES) / 2;
                }
            }
        }
        return new Split(feature, threshold, purest);
    }

    /** Each key is a value and a label. All but the smallest nodes are sorted by counting. */
    private void sortKeys(int[] rows, int from, int to, int feature) {
        if (to - from < VALUES / 8) {
            for (int i = from; i < to; i++) {
                keys[i - from] = value(feature, rows[i]) * VALUES + labels[rows[i]];
            }
            Arrays.sort(keys, 0, to - from);
            return;
        }
        int[] starts = new int[VALUES + 1];
        for (int i = from; i < to; i++) {
            starts[value(feature, rows[i]) + 1]++;
        }
        for (int value = 0; value < VALUES; value++) {
            starts[value + 1] += starts[value];
        }
        for (int i = from; i < to; i++) {
            int value = value(feature, rows[i]);
            keys[starts[value]++] = value * VALUES + labels[rows[i]];
        }
    }

    private int value(int feature, int row) {
        return columns[feature][row] & Forest.TOP;
    }
}
