package org.texnib.engines.garain;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The second classifier's model of one stroke. Its 24 states are eight directions times short, medium and long, and
 * each emits an angle and a length from a Gaussian. It is kept as bytes, which {@link HmmEstimate} makes.
 */
final class Hmm {
    static final int LENGTHS = 3;
    static final int STATES = 8 * LENGTHS;

    /** The angle between two directions. */
    static final double SECTOR = Math.PI / 4;

    /** Steps of a stored probability in one nat. */
    static final double STEPS_PER_NAT = 8;

    /** Steps of a stored mean, deviation or correlation in 1. */
    static final double STEPS_PER_UNIT = 120;

    // The bytes: -log π, -log a, and for each state two means, two deviations and their correlation.
    static final int TRANSITIONS = STATES;
    static final int GAUSSIANS = TRANSITIONS + STATES * STATES;
    static final int MOMENTS = 5;
    static final int BYTES = GAUSSIANS + STATES * MOMENTS;

    /** Only the states of the two directions on either side of an angle can emit it. */
    private static final int ADMITTED = 2 * LENGTHS;

    private static final double[] LOG_OF_STORED = IntStream.range(0, Byte.MAX_VALUE + 1)
            .mapToDouble(steps -> StrictMath.log(steps / STEPS_PER_UNIT))
            .toArray();

    private final byte[] bytes;
    private final float[] logPeaks = new float[STATES];

    Hmm(byte[] bytes) {
        this.bytes = bytes.clone();
        for (int state = 0; state < STATES; state++) {
            int at = GAUSSIANS + state * MOMENTS;
            double correlation = bytes[at + 4] / STEPS_PER_UNIT;
            double freedom = correlation == 0 ? 0 : StrictMath.log(1 - correlation * correlation) / 2;
            logPeaks[state] = (float) (-LOG_OF_STORED[bytes[at + 2]] - LOG_OF_STORED[bytes[at + 3]] - freedom);
        }
    }

    byte[] bytes() {
        return bytes.clone();
    }

    /** The angle from the middle of the state's direction, from -π to π. */
    static double offset(double angle, int state) {
        int direction = state / LENGTHS;
        double offset = angle - direction * SECTOR;
        return offset > Math.PI ? offset - 2 * Math.PI : offset < -Math.PI ? offset + 2 * Math.PI : offset;
    }

    /** Viterbi's log P(O, Q | λ) for the best states Q, less a constant for each observation. */
    double logProb(List<Trace.Segment> observations) {
        double[] scores = forward(observations, new int[observations.size() * ADMITTED]);
        return scores[best(scores)];
    }

    /** The best states. */
    int[] align(List<Trace.Segment> observations) {
        int[] from = new int[observations.size() * ADMITTED];
        int slot = best(forward(observations, from));
        int[] states = new int[observations.size()];
        for (int t = states.length - 1; t >= 0; t--) {
            states[t] = (firstAdmitted(observations.get(t)) + slot) % STATES;
            slot = from[t * ADMITTED + slot];
        }
        return states;
    }

    private double[] forward(List<Trace.Segment> observations, int[] from) {
        double[] scores = new double[ADMITTED];
        double[] next = new double[ADMITTED];
        int before = 0;
        for (int t = 0; t < observations.size(); t++) {
            int first = firstAdmitted(observations.get(t));
            for (int slot = 0; slot < ADMITTED; slot++) {
                int state = (first + slot) % STATES;
                double arrival = t == 0 ? -bytes[state] / STEPS_PER_NAT : Double.NEGATIVE_INFINITY;
                for (int last = 0; t > 0 && last < ADMITTED; last++) {
                    double score = scores[last]
                            - bytes[TRANSITIONS + (before + last) % STATES * STATES + state] / STEPS_PER_NAT;
                    if (score > arrival) {
                        arrival = score;
                        from[t * ADMITTED + slot] = last;
                    }
                }
                next[slot] = arrival + logEmission(state, observations.get(t));
            }
            System.arraycopy(next, 0, scores, 0, ADMITTED);
            before = first;
        }
        return scores;
    }

    /** Equation 8. */
    private double logEmission(int state, Trace.Segment segment) {
        int at = GAUSSIANS + state * MOMENTS;
        double angle = (offset(segment.angle(), state) * STEPS_PER_UNIT - bytes[at]) / bytes[at + 2];
        double length = (segment.length() * STEPS_PER_UNIT - bytes[at + 1]) / bytes[at + 3];
        double correlation = bytes[at + 4] / STEPS_PER_UNIT;
        return logPeaks[state]
                - (angle * angle - 2 * correlation * angle * length + length * length)
                        / (2 * (1 - correlation * correlation));
    }

    private static int firstAdmitted(Trace.Segment segment) {
        return (int) (segment.angle() / SECTOR) * LENGTHS % STATES;
    }

    private static int best(double[] scores) {
        int best = 0;
        for (int i = 1; i < scores.length; i++) {
            best = scores[i] > scores[best] ? i : best;
        }
        return best;
    }
}
