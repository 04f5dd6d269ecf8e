package org.texnib.training.synthesis;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Seeded random choices. */
public final class Dice {
    private final SplittableRandom random;

    public Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    public boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    public double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** Both ends included. */
    public int from(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    public double normal(double deviation) {
        return random.nextGaussian() * deviation;
    }

    /** A factor near 1. */
    public double factor(double logDeviation) {
        return Math.exp(normal(logDeviation));
    }

    public <T> T among(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public <T> T among(List<T> choices, ToDoubleFunction<T> weight) {
        double left = between(0, choices.stream().mapToDouble(weight).sum());
        for (T choice : choices) {
            left -= weight.applyAsDouble(choice);
            if (left < 0) {
                return choice;
            }
        }
        return choices.get(0);
    }

    public Random fork() {
        return new Random(random.nextLong());
    }
}
