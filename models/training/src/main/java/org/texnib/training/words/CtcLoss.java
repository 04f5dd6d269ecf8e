package org.texnib.training.words;

import java.util.Arrays;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.words.Letters;

/** The loss of connectionist temporal classification (Graves et al., 2006), by the scaled forward-backward sums. */
final class CtcLoss {
    /** Keeps a text possible when the network rules it out. */
    private static final double FLOOR = 1e-30;

    private CtcLoss() {}

    /** The fewest frames that can spell the text: a doubled letter needs a blank between. */
    static int framesFor(String text) {
        int frames = text.length();
        for (int i = 1; i < text.length(); i++) {
            frames += text.charAt(i) == text.charAt(i - 1) ? 1 : 0;
        }
        return frames;
    }

    /** Gives the loss, and turns each frame's scores into the loss's derivatives by them. */
    static double differentiate(float[][] scores, String text) {
        int[] classes = new int[2 * text.length() + 1];
        Arrays.setAll(classes, s -> s % 2 == 0 ? Letters.BLANK : Letters.classOf(text.charAt(s / 2)));
        int states = classes.length;
        double[][] emitted = new double[scores.length][states];
        double[][] forward = new double[scores.length][states];
        double loss = 0;
        for (int t = 0; t < scores.length; t++) {
            Vectors.softmax(scores[t]);
            for (int s = 0; s < states; s++) {
                emitted[t][s] = scores[t][classes[s]] + FLOOR;
                forward[t][s] = emitted[t][s] * (t == 0 ? (s < 2 ? 1 : 0) : arriving(forward[t - 1], classes, s, -1));
            }
            loss -= Math.log(normalise(forward[t]));
        }
        double[] last = forward[scores.length - 1];
        loss -= Math.log(last[states - 1] + last[states - 2]);
        double[] later = new double[states];
        for (int t = scores.length - 1; t >= 0; t--) {
            double[] backward = new double[states];
            for (int s = 0; s < states; s++) {
                double onward = t == scores.length - 1 ? (s >= states - 2 ? 1 : 0) : arriving(later, classes, s, 1);
                forward[t][s] *= onward;
                backward[s] = onward * emitted[t][s];
            }
            normalise(forward[t]);
            normalise(backward);
            for (int s = 0; s < states; s++) {
                scores[t][classes[s]] -= (float) forward[t][s];
            }
            later = backward;
        }
        return loss;
    }

    /** The sum over the states from which a path reaches this one, which lie in that direction. */
    private static double arriving(double[] sums, int[] classes, int state, int direction) {
        int near = state + direction;
        int far = near + direction;
        return sums[state]
                + (near >= 0 && near < sums.length ? sums[near] : 0)
                + (far >= 0 && far < sums.length && classes[far] != classes[state] ? sums[far] : 0);
    }

    private static double normalise(double[] values) {
        double sum = Double.MIN_NORMAL;
        for (double value : values) {
            sum += value;
        }
        for (int i = 0; i < values.length; i++) {
            values[i] /= sum;
        }
        return sum;
    }
}
