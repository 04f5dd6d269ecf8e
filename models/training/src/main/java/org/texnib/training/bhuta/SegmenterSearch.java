package org.texnib.training.bhuta;

import java.util.List;
import org.texnib.engines.bhuta.Segmenter;

/** Searches a grid of units for the distance whose best threshold decides the most pairs of strokes rightly. */
final class SegmenterSearch {
    private static final double[] VERTICALS = {0.1, 0.2, 0.3, 0.4, 0.55, 0.7, 1};
    private static final double[] POWERS = {-0.45, -0.3, -0.15, 0, 0.15, 0.3, 0.45, 0.6, 0.75};
    private static final double LOWEST = -3;
    private static final double STEP = 0.02;
    private static final int STEPS = 250;

    private SegmenterSearch() {}

    static Segmenter best(List<Examples.Neighbours> pairs) {
        Segmenter best = new Segmenter(1, 0, 0, LOWEST);
        int mostGained = 0;
        for (double vertical : VERTICALS) {
            double[] offsets = pairs.stream()
                    .mapToDouble(each -> each.pair().logOffset(vertical))
                    .toArray();
            for (double larger : POWERS) {
                for (double smaller : POWERS) {
                    int[] gains = gains(pairs, offsets, larger, smaller);
                    int gained = 0;
                    for (int step = 0; step < STEPS; step++) {
                        gained += gains[step];
                        if (gained > mostGained) {
                            mostGained = gained;
                            best = new Segmenter(vertical, larger, smaller, LOWEST + (step + 1) * STEP);
                        }
                    }
                }
            }
        }
        return best;
    }

    /** For each step of the threshold, the pairs that it merges rightly less those that it merges wrongly. */
    private static int[] gains(List<Examples.Neighbours> pairs, double[] offsets, double larger, double smaller) {
        int[] gains = new int[STEPS + 1];
        for (int i = 0; i < offsets.length; i++) {
            Segmenter.Pair pair = pairs.get(i).pair();
            double distance = offsets[i] - larger * pair.logLarger() - smaller * pair.logSmaller();
            int step = (int) Math.max(0, Math.min(STEPS, (distance - LOWEST) / STEP));
            gains[step] += pairs.get(i).together() ? 1 : -1;
        }
        return gains;
    }
}
