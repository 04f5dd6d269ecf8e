package org.texnib.evaluation.measure;

import java.util.Arrays;
import java.util.Random;

/** A mean, and the range that holds it with 95% confidence. */
public record Interval(double mean, double low, double high) {
    private static final int RESAMPLES = 2_000;
    private static final long SEED = 1;

    /** The percentile bootstrap of at least one value. Equal values give an equal interval on every run. */
    public static Interval bootstrap(double... values) {
        Random random = new Random(SEED);
        double[] means = new double[RESAMPLES];
        for (int i = 0; i < means.length; i++) {
            double sum = 0;
            for (int drawn = 0; drawn < values.length; drawn++) {
                sum += values[random.nextInt(values.length)];
            }
            means[i] = sum / values.length;
        }
        return new Interval(
                Arrays.stream(values).average().orElseThrow(), percentile(means, 2.5), percentile(means, 97.5));
    }

    /** The least of the values that this percentage of them does not exceed. */
    public static double percentile(double[] values, double percent) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[Math.max(0, (int) Math.ceil(percent * sorted.length / 100) - 1)];
    }
}
