package org.texnib.recognition.internal.words;

import java.util.Arrays;
import org.texnib.recognition.internal.network.Vectors;

/** What the word network sees in some ink: for each frame, the probability of each of the {@link Letters}. */
public final class LetterScores {
    /** What a text scores that the ink is too short to spell. */
    private static final double LEAST = 1e-200;

    private final float[][] frames;

    LetterScores(float[][] frames) {
        this.frames = frames;
    }

    /** The sum over all ways to align the text with the frames. */
    public double logProb(String text) {
        int[] classes = new int[2 * text.length() + 1];
        Arrays.setAll(classes, s -> s % 2 == 0 ? Letters.BLANK : Letters.classOf(text.charAt(s / 2)));
        double[] sums = new double[classes.length];
        sums[0] = 1;
        for (float[] frame : frames) {
            for (int s = sums.length - 1; s >= 0; s--) {
                double skipping = s > 1 && classes[s] != classes[s - 2] ? sums[s - 2] : 0;
                sums[s] = (sums[s] + (s > 0 ? sums[s - 1] : 0) + skipping) * frame[classes[s]];
            }
        }
        return Vectors.log(LEAST + sums[sums.length - 1] + (text.isEmpty() ? 0 : sums[sums.length - 2]));
    }

    /** The likeliest class of each frame, without blanks and repeats. It may have spaces and {@link Letters#OTHER}. */
    public String bestPath() {
        StringBuilder text = new StringBuilder();
        int before = Letters.BLANK;
        for (float[] frame : frames) {
            int best = 0;
            for (int c = 1; c < frame.length; c++) {
                best = frame[c] > frame[best] ? c : best;
            }
            if (best != before && best != Letters.BLANK) {
                text.append(Letters.ALL.charAt(best));
            }
            before = best;
        }
        return text.toString();
    }

    float[][] frames() {
        return frames;
    }
}
