package org.texnib.recognition.internal.placement;

import java.util.List;
import java.util.Map;
import org.texnib.recognition.internal.network.Dense;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;

/**
 * Where a symbol is expected, and how large: a perceptron from its {@link Situation} to a Student's t distribution for
 * each measure. The stroke network judges each name and each link alone, and so can pair a capital P with the level
 * of a small one's subscript; this model judges them together. Safe to share between threads.
 */
public final class PlacementModel {
    /** A row for each label of the weights, and a last one for any other symbol. Both are added to the first layer. */
    public static final String SYMBOL = "symbol";

    public static final String PARENT = "parent";

    /** Each is followed by a ReLU. */
    public static final List<String> HIDDEN = List.of("context", "second", "third");

    /** For each measure: its mean, its sharpness before a softplus, and how it follows an unusual height. */
    public static final List<String> OUTPUTS = List.of("mean", "sharpness", "following");

    /** The degrees of freedom. Heavy tails keep one wild symbol from deciding a reading. */
    public static final float FREEDOM = 10;

    /** The sharpness is this many times the softplus, so that an untrained network starts near the right one. */
    public static final float SHARPNESS = 4;

    /** The log density of the standard t distribution at 0. */
    public static final float PEAK = -0.9439f;

    private final Map<String, Integer> rows;
    private final Matrix symbols;
    private final Matrix parents;
    private final List<Dense> hidden;
    private final Dense outputs;

    public PlacementModel(Weights weights) {
        rows = weights.indices();
        symbols = weights.matrix(SYMBOL);
        parents = weights.matrix(PARENT);
        hidden = HIDDEN.stream().map(name -> new Dense(weights, name)).toList();
        outputs = new Dense(weights, OUTPUTS.toArray(String[]::new));
    }

    /** Of the situation's measures. */
    public double logDensity(Situation situation) {
        float[] state = hidden.get(0).apply(situation.context());
        add(state, symbols, situation.symbol());
        add(state, parents, situation.parent());
        for (Dense layer : hidden.subList(1, hidden.size())) {
            state = layer.apply(Vectors.relu(state));
        }
        float[] expected = outputs.apply(Vectors.relu(state));
        float[] measures = situation.measures();
        double logDensity = 0;
        for (int i = 0; i < measures.length; i++) {
            double followed = i == 0 ? 0 : expected[2 * measures.length + i] * (measures[0] - expected[0]);
            double sharpness = SHARPNESS * softplus(expected[measures.length + i]);
            double deviations = (measures[i] - expected[i] - followed) * sharpness;
            logDensity += PEAK
                    + Vectors.log(sharpness)
                    - (FREEDOM + 1) / 2 * Vectors.log(1 + deviations * deviations / FREEDOM);
        }
        return logDensity;
    }

    private void add(float[] state, Matrix table, String symbol) {
        int start = rows.getOrDefault(symbol, rows.size()) * state.length;
        for (int i = 0; i < state.length; i++) {
            state[i] += table.values()[start + i];
        }
    }

    /** Never quite 0, which has no logarithm. */
    private static double softplus(float value) {
        return Math.max(1e-6, Math.max(0, value) + Vectors.log(1.0 + Vectors.exp(-Math.abs(value))));
    }
}
