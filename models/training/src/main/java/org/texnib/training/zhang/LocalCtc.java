package org.texnib.training.zhang;

/**
 * Connectionist temporal classification confined to one short sequence (Section 4.4). A path is blanks, then the
 * label at least once, then blanks (Figure 13); the blank is the last output.
 */
final class LocalCtc {
    /** Keeps the product over the longest sequence from underflowing. */
    private static final double LEAST = 1e-12;

    private LocalCtc() {}

    /**
     * Gives the loss (17), and turns the probabilities of the points from {@code start} up to {@code end} into its
     * derivatives by the inputs of the softmax.
     */
    static double lossAndErrors(float[][] points, int start, int end, int label) {
        int length = end - start;
        int blank = points[start].length - 1;
        // The forward variables α(t, 2). Those of the first and last blank are only needed at the latest point.
        double[] forward = new double[length];
        double before = 1;
        double within = 0;
        double after = 0;
        for (int t = 0; t < length; t++) {
            double isBlank = Math.max(points[start + t][blank], LEAST);
            after = (after + within) * isBlank;
            within = (within + before) * Math.max(points[start + t][label], LEAST);
            before *= isBlank;
            forward[t] = within;
        }
        double likelihood = within + after; // (18), at the last point
        // The backward variables β(t, 2) and β(t, 3).
        double fromWithin = 1;
        double fromAfter = 1;
        for (int t = length - 1; t >= 0; t--) {
            float[] point = points[start + t];
            float labelShare = (float) (forward[t] * fromWithin / likelihood);
            fromAfter *= Math.max(point[blank], LEAST);
            fromWithin = fromWithin * Math.max(point[label], LEAST) + fromAfter;
            point[label] -= labelShare;
            point[blank] -= 1 - labelShare;
        }
        return -Math.log(likelihood);
    }
}
