package org.texnib.engines.bhuta;

import java.util.ArrayList;
import java.util.List;
import org.texnib.engines.internal.Given;
import org.texnib.recognition.internal.network.PenPath;

/**
 * Section 2.2: a stroke joins the one before it if their averaged centres are close. The paper does not say in what
 * unit, so the unit is fitted: powers of the two strokes' sizes, in a formula whose median stroke has size 1.
 *
 * @param vertical what a vertical offset counts for, against a horizontal one
 * @param larger the power of the larger stroke's size
 * @param smaller the power of the smaller stroke's size
 * @param threshold on the logarithm of the distance
 */
public record Segmenter(double vertical, double larger, double smaller, double threshold) {
    /** Keeps a dot from having no size, and two centres from having no distance. */
    private static final double SLACK = 0.1;

    /** Two successive strokes: the offset of their centres, and the logarithms of their sizes. */
    public record Pair(double dx, double dy, double logLarger, double logSmaller) {
        public static Pair of(PenPath first, PenPath second) {
            double a = StrictMath.log(first.box().side() + SLACK);
            double b = StrictMath.log(second.box().side() + SLACK);
            return new Pair(
                    mean(second.x()) - mean(first.x()),
                    mean(second.y()) - mean(first.y()),
                    Math.max(a, b),
                    Math.min(a, b));
        }

        public double logOffset(double vertical) {
            return StrictMath.log(Math.sqrt(dx * dx + vertical * vertical * dy * dy) + SLACK);
        }

        private static double mean(double[] values) {
            double sum = 0;
            for (double value : values) {
                sum += value;
            }
            return sum / values.length;
        }
    }

    public boolean merges(Pair pair) {
        return pair.logOffset(vertical) - larger * pair.logLarger - smaller * pair.logSmaller < threshold;
    }

    List<List<Integer>> groups(List<PenPath> paths, Given given) {
        List<List<Integer>> groups = new ArrayList<>();
        List<Integer> group = new ArrayList<>();
        for (int stroke : given.free()) {
            boolean joins =
                    !group.isEmpty() && merges(Pair.of(paths.get(group.get(group.size() - 1)), paths.get(stroke)));
            group.add(stroke);
            if (!joins || !given.allows(group)) {
                group.remove(group.size() - 1);
                group = new ArrayList<>(List.of(stroke));
                groups.add(group);
            }
        }
        return given.with(groups);
    }
}
