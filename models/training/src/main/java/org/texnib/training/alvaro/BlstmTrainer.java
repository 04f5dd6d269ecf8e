package org.texnib.training.alvaro;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.texnib.engines.alvaro.Blstm;
import org.texnib.engines.alvaro.View;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;

/** Trains one BLSTM in minutes: unlike section 7.3.1, in batches, with Adam and with a falling rate. */
final class BlstmTrainer {
    private static final int BATCH = 160;
    private static final double WARM_UP = 0.03;
    private static final int REPORTS = 10;

    /** A class is shown in proportion to this power of its count, so that the steps do not all go to x and 2. */
    private static final double BALANCE = 0.6;

    private final View view;
    private final Random random;
    private final List<String> labels;
    private final List<List<WrittenSymbol>> byClass;
    private final int[] shown;

    /** Each class's index, as often as its share asks. */
    private final List<Integer> lots = new ArrayList<>();

    BlstmTrainer(View view, List<WrittenSymbol> symbols, long seed) {
        this.view = view;
        random = new Random(seed);
        Map<String, List<WrittenSymbol>> classes = symbols.stream()
                .collect(Collectors.groupingBy(
                        WrittenSymbol::label, TreeMap::new, Collectors.toCollection(ArrayList::new)));
        labels = List.copyOf(classes.keySet());
        byClass = List.copyOf(classes.values());
        shown = new int[labels.size()];
        for (int c = 0; c < labels.size(); c++) {
            lots.addAll(Collections.nCopies(
                    (int) Math.ceil(StrictMath.pow(byClass.get(c).size(), BALANCE)), c));
        }
    }

    BlstmNetwork untrained(int cells) {
        return new BlstmNetwork(view.features(), cells, labels, random.nextLong());
    }

    BlstmNetwork continued(Weights weights) {
        if (!weights.labels().equals(labels)) {
            throw new IllegalArgumentException("The weights were trained on other classes than these symbols have");
        }
        BlstmNetwork network = untrained(weights.matrix(Blstm.FORWARD).columns() / 4);
        network.load(weights);
        return network;
    }

    /** Hands over the weights several times on the way, the last time as they end. */
    void train(BlstmNetwork network, int steps, double peakRate, Consumer<Weights> progress) {
        double loss = 0;
        int reported = 0;
        for (int step = 1; step <= steps; step++) {
            float[][][] sequences = new float[BATCH][][];
            int[] classes = new int[BATCH];
            for (int i = 0; i < BATCH; i++) {
                classes[i] = lots.get(random.nextInt(lots.size()));
                WrittenSymbol symbol = next(classes[i]);
                sequences[i] = view.frames(symbol.distorted(random), symbol.size());
            }
            double done = (step - 0.5) / steps;
            loss += network.learn(sequences, classes, peakRate * Math.min(done / WARM_UP, (1 - done) / (1 - WARM_UP)));
            if (step * REPORTS / steps > reported * REPORTS / steps) {
                System.out.printf(Locale.ROOT, "step %d of %d: loss %.3f%n", step, steps, loss / (step - reported));
                progress.accept(network.export());
                loss = 0;
                reported = step;
            }
        }
    }

    /** The share of the symbols whose class the network ranks first. */
    static double accuracy(View view, Blstm network, List<WrittenSymbol> symbols) {
        int right = 0;
        for (WrittenSymbol symbol : symbols) {
            float[] probabilities = network.probabilities(view.frames(symbol.ink(), symbol.size()));
            int truth = network.labels().indexOf(symbol.label());
            right += truth >= 0 && probabilities[truth] == Vectors.largest(probabilities) ? 1 : 0;
        }
        return (double) right / symbols.size();
    }

    /** No sample of a class comes again before all the others have come. */
    private WrittenSymbol next(int label) {
        List<WrittenSymbol> samples = byClass.get(label);
        int at = shown[label]++ % samples.size();
        if (at == 0) {
            Collections.shuffle(samples, random);
        }
        return samples.get(at);
    }
}
