package org.texnib.latex.internal.paper;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Predicts an author's choice from its context: a small logistic regression, fitted to the paper's own choices. */
final class Choices {
    private static final int STEPS = 60;
    private static final double RATE = 0.5;

    /** Keeps a feature that was seen once from deciding alone against many. */
    private static final double PENALTY = 0.35;

    /** Beyond so many, the examples that count least are left out. */
    private static final int MOST_EXAMPLES = 1_500;

    /** One choice that the author made. */
    record Example(String choice, List<String> features, double weight) {}

    private final List<String> choices;
    private final Map<String, Integer> indices = new HashMap<>();
    private final double[][] weights;

    /** The default is a choice even if no example has it. */
    Choices(String byDefault, List<Example> all) {
        List<Example> examples = all.stream()
                .sorted(Comparator.comparingDouble(e -> -e.weight))
                .limit(MOST_EXAMPLES)
                .toList();
        choices = Stream.concat(Stream.of(byDefault), examples.stream().map(Example::choice))
                .distinct()
                .toList();
        int[][] features = examples.stream()
                .map(example -> Stream.concat(Stream.of(""), example.features.stream())
                        .mapToInt(feature -> indices.computeIfAbsent(feature, key -> indices.size()))
                        .toArray())
                .toArray(int[][]::new);
        weights = new double[indices.size()][choices.size()];
        fit(examples, features);
    }

    /** The probability of each choice, the likeliest first. */
    Map<String, Double> given(List<String> features) {
        double[] odds = probabilities(Stream.concat(Stream.of(""), features.stream())
                .filter(indices::containsKey)
                .mapToInt(indices::get)
                .toArray());
        Map<String, Double> result = new LinkedHashMap<>();
        IntStream.range(0, odds.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -odds[c]))
                .forEach(c -> result.put(choices.get(c), odds[c]));
        return result;
    }

    /** Gradient steps with AdaGrad's rates, over all examples at once, so that their order does not matter. */
    private void fit(List<Example> examples, int[][] features) {
        int[] made = examples.stream()
                .mapToInt(example -> choices.indexOf(example.choice))
                .toArray();
        double[][] squares = new double[weights.length][choices.size()];
        for (int step = 0; step < STEPS && choices.size() > 1; step++) {
            double[][] gradient = new double[weights.length][choices.size()];
            for (int e = 0; e < features.length; e++) {
                double[] errors = probabilities(features[e]);
                errors[made[e]] -= 1;
                for (int feature : features[e]) {
                    for (int c = 0; c < errors.length; c++) {
                        gradient[feature][c] += examples.get(e).weight * errors[c];
                    }
                }
            }
            for (int f = 0; f < weights.length; f++) {
                for (int c = 0; c < choices.size(); c++) {
                    double slope = gradient[f][c] + PENALTY * weights[f][c];
                    squares[f][c] += slope * slope;
                    weights[f][c] -= RATE * slope / Math.sqrt(squares[f][c] + 1e-9);
                }
            }
        }
    }

    private double[] probabilities(int[] features) {
        double[] scores = new double[choices.size()];
        for (int feature : features) {
            for (int c = 0; c < scores.length; c++) {
                scores[c] += weights[feature][c];
            }
        }
        double sum = 0;
        for (int c = 0; c < scores.length; c++) {
            scores[c] = StrictMath.exp(Math.max(-50, Math.min(50, scores[c])));
            sum += scores[c];
        }
        for (int c = 0; c < scores.length; c++) {
            scores[c] /= sum;
        }
        return scores;
    }
}
