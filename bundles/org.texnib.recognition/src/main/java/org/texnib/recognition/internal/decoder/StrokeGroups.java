package org.texnib.recognition.internal.decoder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.StrokeSet;

/** Proposes the groups of strokes that may be symbols, from the network's belief in each pair. */
final class StrokeGroups {
    private static final int MOST_STROKES = 9;
    private static final int MOST_IN_A_WORD = 36;
    private static final double LEAST_LOG_ODDS = -8;

    /** A group is kept if, for one of its strokes, it is at most this far below that stroke's best group. */
    private static final double MARGIN = 9;

    private final float[][] logOdds;
    private final IntPredicate mayBeInAWord;

    /** For each stroke, that it is alone. */
    private final double[] aloneLogProb;

    private record Group(StrokeSet strokes, double logProb) {}

    StrokeGroups(float[][] togetherLogOdds, IntPredicate mayBeInAWord) {
        this.mayBeInAWord = mayBeInAWord;
        logOdds = togetherLogOdds;
        aloneLogProb = new double[logOdds.length];
        for (int i = 0; i < logOdds.length; i++) {
            for (int j = 0; j < logOdds.length; j++) {
                if (j != i && logOdds[i][j] > 2 * LEAST_LOG_ODDS) {
                    aloneLogProb[i] -=
                            Math.max(0, logOdds[i][j]) + StrictMath.log1p(StrictMath.exp(-Math.abs(logOdds[i][j])));
                }
            }
        }
    }

    /** That these strokes, and no others, are together. A pair is shared between its two strokes. */
    double logProb(StrokeSet group) {
        List<Integer> strokes = group.toList();
        double sum = 0;
        for (int i : strokes) {
            sum += aloneLogProb[i];
            for (int j : strokes) {
                sum += j == i ? 0 : logOdds[i][j];
            }
        }
        return sum / 2;
    }

    /** The likely groups that the constraints admit. Any stroke that they leave free is also a group by itself. */
    List<StrokeSet> likely(Constraints constraints) {
        List<Group> groups = proposals(constraints).stream()
                .filter(constraints::admits)
                .map(strokes -> new Group(strokes, logProb(strokes)))
                .sorted(Comparator.comparingDouble(group -> -group.logProb))
                .toList();
        double[] best = new double[logOdds.length];
        int[] counts = new int[logOdds.length];
        List<StrokeSet> likely = new ArrayList<>();
        for (Group group : groups) {
            boolean wanted = group.strokes.size() == 1;
            for (int stroke : group.strokes.toList()) {
                best[stroke] = counts[stroke]++ == 0 ? group.logProb : best[stroke];
                wanted |= counts[stroke] <= 4 && group.logProb > best[stroke] - MARGIN;
            }
            if (wanted) {
                likely.add(group.strokes);
            }
        }
        return likely;
    }

    /** Each stroke with its closest companion, its two closest, and so on; with each one alone; and all but each. */
    private Set<StrokeSet> proposals(Constraints constraints) {
        Set<StrokeSet> proposals = new LinkedHashSet<>(constraints.groups());
        for (int i = 0; i < logOdds.length; i++) {
            float[] own = logOdds[i];
            StrokeSet stroke = StrokeSet.of(i);
            List<Integer> companions = IntStream.range(0, own.length)
                    .filter(j -> own[j] > LEAST_LOG_ODDS
                            && !stroke.has(j)
                            && constraints.admits(stroke.union(StrokeSet.of(j))))
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> -own[j]))
                    .limit((mayBeInAWord.test(i) ? MOST_IN_A_WORD : MOST_STROKES) - 1)
                    .toList();
            StrokeSet group = stroke;
            proposals.add(stroke);
            for (int j : companions) {
                group = group.union(StrokeSet.of(j));
                proposals.addAll(List.of(group, group.minus(stroke), stroke.union(StrokeSet.of(j))));
            }
        }
        return proposals;
    }
}
