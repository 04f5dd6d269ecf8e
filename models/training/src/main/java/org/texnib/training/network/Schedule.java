package org.texnib.training.network;

/**
 * The learning rate rises to its highest, stays there, and falls to nearly nothing.
 *
 * @param cooling the share of the steps over which it falls
 */
public record Schedule(int steps, double highest, double cooling) {
    private static final int WARM_UP_STEPS = 100;

    /** The first step is 1. */
    float rateAt(int step) {
        double left = 1 - (double) step / steps;
        return (float) (highest * Math.min(Math.min(1, (double) step / WARM_UP_STEPS), 0.005 + left / cooling));
    }
}
