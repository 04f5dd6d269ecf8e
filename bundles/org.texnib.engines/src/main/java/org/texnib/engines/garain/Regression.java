package org.texnib.engines.garain;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A logistic regression. It gives the log odds of each outcome against the first.
 *
 * @param slopes for each outcome but the first, a weight for each number
 * @param effects for each fact, what it adds to each outcome but the first; unknown facts add nothing
 */
public record Regression(float[][] slopes, SortedMap<String, float[]> effects) {
    /** What is known of one case: measurements, and the names of what holds. */
    public record Evidence(double[] numbers, List<String> facts) {}

    /** The first is 0. */
    public double[] logits(Evidence evidence) {
        double[] logits = new double[slopes.length + 1];
        for (int outcome = 0; outcome < slopes.length; outcome++) {
            for (int i = 0; i < evidence.numbers.length; i++) {
                logits[outcome + 1] += slopes[outcome][i] * evidence.numbers[i];
            }
        }
        for (String fact : evidence.facts) {
            float[] effect = effects.get(fact);
            for (int outcome = 0; effect != null && outcome < effect.length; outcome++) {
                logits[outcome + 1] += effect[outcome];
            }
        }
        return logits;
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(slopes.length);
        for (float[] weights : slopes) {
            write(weights, out);
        }
        out.writeInt(effects.size());
        for (Map.Entry<String, float[]> effect : effects.entrySet()) {
            out.writeUTF(effect.getKey());
            write(effect.getValue(), out);
        }
    }

    static Regression read(DataInputStream in) throws IOException {
        Regression regression = new Regression(new float[in.readInt()][], new TreeMap<>());
        for (int outcome = 0; outcome < regression.slopes.length; outcome++) {
            regression.slopes[outcome] = readWeights(in);
        }
        for (int left = in.readInt(); left > 0; left--) {
            regression.effects.put(in.readUTF(), readWeights(in));
        }
        return regression;
    }

    private static void write(float[] weights, DataOutputStream out) throws IOException {
        out.writeInt(weights.length);
        for (float weight : weights) {
            out.writeFloat(weight);
        }
    }

    private static float[] readWeights(DataInputStream in) throws IOException {
        float[] weights = new float[in.readInt()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = in.readFloat();
        }
        return weights;
    }
}
