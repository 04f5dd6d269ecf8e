package org.texnib.engines.garain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Trains an {@link Hmm} by segmental K-means: estimate from the states, realign by Viterbi, and again. */
final class HmmEstimate {
    private static final int ROUNDS = 3;

    /** The two thresholds between short, medium and long. */
    private static final double[] THRESHOLDS = {0.11, 0.3};

    // What a state emits before it has seen anything, and how many observations that belief is worth.
    private static final double[] LENGTH_MEANS = {0.07, 0.19, 0.6};
    private static final double[] LENGTH_DEVIATIONS = {0.04, 0.08, 0.28};
    private static final double ANGLE_DEVIATION = 0.27;
    private static final double BELIEF = 4;

    /** Added to every count, so that nothing is impossible. */
    private static final double UNSEEN = 0.1;

    private final double[] starts = new double[Hmm.STATES];
    private final double[][] transitions = new double[Hmm.STATES][Hmm.STATES];
    private final List<List<Trace.Segment>> emitted = Stream.<List<Trace.Segment>>generate(ArrayList::new)
            .limit(Hmm.STATES)
            .toList();
    private final byte[] bytes = new byte[Hmm.BYTES];

    private HmmEstimate() {}

    static Hmm of(List<List<Trace.Segment>> sequences) {
        Hmm model = once(
                sequences,
                sequence -> sequence.stream().mapToInt(HmmEstimate::cluster).toArray());
        for (int round = 1; round < ROUNDS; round++) {
            model = once(sequences, model::align);
        }
        return model;
    }

    static int cluster(Trace.Segment segment) {
        int length = segment.length() < THRESHOLDS[0] ? 0 : segment.length() < THRESHOLDS[1] ? 1 : 2;
        return Trace.direction(segment.angle()) * Hmm.LENGTHS + length;
    }

    private static Hmm once(List<List<Trace.Segment>> sequences, Function<List<Trace.Segment>, int[]> alignment) {
        HmmEstimate estimate = new HmmEstimate();
        for (List<Trace.Segment> sequence : sequences) {
            int[] states = alignment.apply(sequence);
            for (int t = 0; t < states.length; t++) {
                (t == 0 ? estimate.starts : estimate.transitions[states[t - 1]])[states[t]]++;
                estimate.emitted.get(states[t]).add(sequence.get(t));
            }
        }
        estimate.storeShares(estimate.starts, 0);
        for (int state = 0; state < Hmm.STATES; state++) {
            estimate.storeShares(estimate.transitions[state], Hmm.TRANSITIONS + state * Hmm.STATES);
            estimate.storeGaussian(state);
        }
        return new Hmm(estimate.bytes);
    }

    /** Equations 6 and 7. */
    private void storeShares(double[] counts, int at) {
        double total = Arrays.stream(counts).sum() + UNSEEN * counts.length;
        double ofUnseen = StrictMath.log(total / UNSEEN);
        for (int i = 0; i < counts.length; i++) {
            double nats = counts[i] == 0 ? ofUnseen : StrictMath.log(total / (counts[i] + UNSEEN));
            bytes[at + i] = stored(nats * Hmm.STEPS_PER_NAT);
        }
    }

    /** The mean and covariance of equation 8. */
    private void storeGaussian(int state) {
        double expected = LENGTH_MEANS[state % Hmm.LENGTHS];
        double spread = LENGTH_DEVIATIONS[state % Hmm.LENGTHS];
        double count = BELIEF + emitted.get(state).size();
        double angle = 0;
        double length = BELIEF * expected / count;
        double angles = BELIEF * ANGLE_DEVIATION * ANGLE_DEVIATION / count;
        double lengths = BELIEF * (spread * spread + expected * expected) / count;
        double both = 0;
        for (Trace.Segment segment : emitted.get(state)) {
            double offset = Hmm.offset(segment.angle(), state);
            angle += offset / count;
            length += segment.length() / count;
            angles += offset * offset / count;
            lengths += segment.length() * segment.length() / count;
            both += offset * segment.length() / count;
        }
        double angleDeviation = Math.max(ANGLE_DEVIATION / 3, Math.sqrt(angles - angle * angle));
        double lengthDeviation = Math.max(spread * 0.7, Math.sqrt(lengths - length * length));
        double correlation = Math.max(-0.8, Math.min(0.8, (both - angle * length) / angleDeviation / lengthDeviation));
        double[] moments = {angle, length, angleDeviation, lengthDeviation, correlation};
        for (int i = 0; i < moments.length; i++) {
            bytes[Hmm.GAUSSIANS + state * Hmm.MOMENTS + i] = stored(moments[i] * Hmm.STEPS_PER_UNIT);
        }
    }

    private static byte stored(double steps) {
        return (byte) Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, Math.round(steps)));
    }
}
