package org.texnib.engines.garain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texnib.engines.internal.Given;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.internal.cancellation.Cancellation;

/**
 * Section III: strokes become a symbol if they are close in time and place, and their sequence is in the rule base. Ink
 * has no clock, so close in time means successive. A regression weighs the rest, for every run of strokes.
 */
public final class Grouping {
    /** In symbols. No stroke is further than this from the earlier strokes of its symbol. */
    private static final double REACH = 1.6;

    /** Runs of this many strokes or more share their weights. */
    private static final int LONG_RUN = 3;

    /** What a nat of frequency or of size is worth in distance, when the nearest rule is sought. */
    private static final double NAT = 0.018;

    /** Successive strokes that may be a symbol, from one index up to another. */
    public record Run(int from, int to, Regression.Evidence evidence) {}

    private final List<Trace> traces;
    private final RuleBase rules;

    /** For each stroke, its distance to the first, second, and so on before it. */
    private final double[][] gaps;

    private Grouping(List<Trace> traces, RuleBase rules) {
        this.traces = traces;
        this.rules = rules;
        gaps = new double[traces.size()][];
        for (int i = 0; i < gaps.length; i++) {
            int stroke = i;
            gaps[i] = IntStream.rangeClosed(1, Math.min(i, rules.mostStrokes()))
                    .mapToDouble(back -> traces.get(stroke).gapTo(traces.get(stroke - back)))
                    .toArray();
        }
    }

    /** Every stroke alone, and every longer run that the rule base and the reach allow, by their first stroke. */
    public static List<Run> runs(List<Trace> traces, RuleBase rules) {
        Grouping grouping = new Grouping(traces, rules);
        List<Run> runs = new ArrayList<>();
        for (int from = 0; from < traces.size(); from++) {
            Cancellation.check();
            double widestGap = 0;
            for (int to = from + 1; to <= Math.min(traces.size(), from + rules.mostStrokes()); to++) {
                widestGap = to == from + 1 ? 0 : Math.max(widestGap, grouping.gap(from, to - 1, to));
                if (widestGap < REACH && !rules.withStrokes(to - from).isEmpty()) {
                    runs.add(new Run(from, to, grouping.evidence(from, to, widestGap)));
                }
            }
        }
        return runs;
    }

    /** The division into runs whose log odds of being symbols sum highest. */
    static List<List<Integer>> groups(List<Trace> traces, Given given, RuleBase rules, Regression isSymbol) {
        List<Integer> free = given.free();
        double[] best = new double[free.size() + 1];
        int[] start = new int[best.length];
        Arrays.fill(best, 1, best.length, Double.NEGATIVE_INFINITY);
        for (Run run : runs(free.stream().map(traces::get).toList(), rules)) {
            double score = best[run.from] + isSymbol.logits(run.evidence)[1];
            if (score > best[run.to] && (run.to == run.from + 1 || given.allows(free.subList(run.from, run.to)))) {
                best[run.to] = score;
                start[run.to] = run.from;
            }
        }
        List<List<Integer>> groups = new ArrayList<>();
        for (int to = free.size(); to > 0; to = start[to]) {
            groups.add(free.subList(start[to], to));
        }
        return given.with(groups);
    }

    private Regression.Evidence evidence(int from, int to, double widestGap) {
        Shape shape = new Shape(traces.subList(from, to));
        Box box = shape.box();
        double logWidth = Rule.logSize(box.width());
        double logHeight = Rule.logSize(box.height());
        List<Rule> tried = rules.withStrokes(to - from);
        Rule nearest = tried.get(0);
        double distance = 0;
        double leastCost = Double.POSITIVE_INFINITY;
        for (Rule rule : tried) {
            double own = rule.distance(shape);
            double cost = own - NAT * (rule.logFrequency() + rule.logProbOfSize(logWidth, logHeight));
            if (cost < leastCost) {
                leastCost = cost;
                distance = own;
                nearest = rule;
            }
        }
        boolean first = from == 0;
        boolean last = to == traces.size();
        double[] measures = {
            4 * Math.min(distance, 1.2) - 1.5,
            nearest.logFrequency() / 2 - 2.5,
            nearest.logProbOfSize(logWidth, logHeight) / 3,
            logWidth,
            logHeight,
            nearness(widestGap),
            nearness(first ? REACH : gap(Math.max(0, from - 2), from, to)),
            nearness(last ? REACH : gap(from, to, Math.min(traces.size(), to + 2))),
            first ? 1 : apart(box, traces.get(from - 1).path().box()),
            last ? 1 : apart(box, traces.get(to).path().box()),
            to == from + 1 ? 0 : widestParting(from, to)
        };
        int length = Math.min(to - from, LONG_RUN);
        String origin = nearest.isFromFormulae() ? "formulae " : "alone ";
        return new Regression.Evidence(
                withProducts(measures, length - 1),
                List.of("strokes " + (to - from), origin + length, nearest.symbol() + " " + length));
    }

    /** The least distance between the strokes before the middle and those from it on. */
    private double gap(int from, int middle, int to) {
        double least = REACH;
        for (int later = middle; later < to; later++) {
            for (int earlier = Math.max(from, later - gaps[later].length); earlier < middle; earlier++) {
                least = Math.min(least, gaps[later][later - earlier - 1]);
            }
        }
        return least;
    }

    private double widestParting(int from, int to) {
        double widest = -1;
        for (int cut = from + 1; cut < to; cut++) {
            widest = Math.max(widest, apart(Trace.box(traces.subList(from, cut)), Trace.box(traces.subList(cut, to))));
        }
        return widest;
    }

    private static double nearness(double gap) {
        return 1 - 2 * Math.sqrt(gap);
    }

    /** The horizontal gap, from -1 for a deep overlap to 1 for a wide space. */
    private static double apart(Box a, Box b) {
        return Math.max(-1, Math.min(1, 2 * Math.max(a.left() - b.right(), b.left() - a.right())));
    }

    /** The measures and their products two at a time, in one of the blocks that runs of each length have. */
    private static double[] withProducts(double[] measures, int block) {
        int size = measures.length * (measures.length + 3) / 2;
        double[] numbers = new double[LONG_RUN * size];
        int at = block * size;
        for (int i = 0; i < measures.length; i++) {
            numbers[at++] = measures[i];
            for (int j = 0; j <= i; j++) {
                numbers[at++] = measures[i] * measures[j] / 2;
            }
        }
        return numbers;
    }
}
