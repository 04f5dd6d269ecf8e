package org.texnib.training.garain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.texnib.engines.garain.Regression;

/** Gathers cases and fits a {@link Regression} to them by stochastic gradient descent with AdaGrad's step sizes. */
final class RegressionFit {
    private static final int EPOCHS = 12;
    private static final double RATE = 0.15;

    /** Draws the effect of a fact towards 0 each time that it is seen, so that a rare one decides little. */
    private static final double SHRINKAGE = 2e-4;

    /** Only the numbers that are not 0 are kept; the weights of the facts follow those of the numbers. */
    private record Case(int[] indices, float[] values, int outcome) {}

    private final int outcomes;
    private final List<Case> cases = new ArrayList<>();
    private final Map<String, Integer> facts = new HashMap<>();
    private int numbers;

    RegressionFit(int outcomes) {
        this.outcomes = outcomes;
    }

    void add(Regression.Evidence evidence, int outcome) {
        double[] all = evidence.numbers();
        numbers = all.length;
        int[] indices = new int[numbers + evidence.facts().size()];
        float[] values = new float[indices.length];
        int count = 0;
        for (int i = 0; i < numbers; i++) {
            if (all[i] != 0) {
                indices[count] = i;
                values[count++] = (float) all[i];
            }
        }
        for (String fact : evidence.facts()) {
            facts.putIfAbsent(fact, numbers + facts.size());
            indices[count] = facts.get(fact);
            values[count++] = 1;
        }
        cases.add(new Case(Arrays.copyOf(indices, count), Arrays.copyOf(values, count), outcome));
    }

    Regression fit(Random random) {
        float[][] weights = new float[outcomes - 1][numbers + facts.size()];
        float[][] squares = new float[outcomes - 1][numbers + facts.size()];
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            Collections.shuffle(cases, random);
            // The last epochs take small steps, to settle.
            double rate = RATE * Math.min(2, 4.0 * (EPOCHS - epoch) / EPOCHS);
            cases.forEach(each -> descend(each, weights, squares, rate));
        }
        Regression regression = new Regression(new float[outcomes - 1][], new TreeMap<>());
        facts.keySet().forEach(fact -> regression.effects().put(fact, new float[outcomes - 1]));
        for (int outcome = 0; outcome < outcomes - 1; outcome++) {
            regression.slopes()[outcome] = Arrays.copyOf(weights[outcome], numbers);
            for (Map.Entry<String, Integer> fact : facts.entrySet()) {
                regression.effects().get(fact.getKey())[outcome] = weights[outcome][fact.getValue()];
            }
        }
        return regression;
    }

    private void descend(Case each, float[][] weights, float[][] squares, double rate) {
        double[] odds = new double[weights.length];
        double total = 1;
        for (int outcome = 0; outcome < odds.length; outcome++) {
            double logit = 0;
            for (int i = 0; i < each.indices.length; i++) {
                logit += weights[outcome][each.indices[i]] * each.values[i];
            }
            odds[outcome] = StrictMath.exp(Math.min(logit, 50));
            total += odds[outcome];
        }
        for (int outcome = 0; outcome < odds.length; outcome++) {
            double error = odds[outcome] / total - (each.outcome == outcome + 1 ? 1 : 0);
            for (int i = 0; i < each.indices.length; i++) {
                int at = each.indices[i];
                double gradient = error * each.values[i] + (at < numbers ? 0 : SHRINKAGE * weights[outcome][at]);
                squares[outcome][at] += (float) (gradient * gradient);
                weights[outcome][at] -= (float) (rate * gradient / Math.sqrt(squares[outcome][at] + 1));
            }
        }
    }
}
