package org.texnib.recognition.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.internal.cancellation.Cancellation;

/** Merges clusters of strokes into lines, the surest pairs first, so that doubtful ones are judged with more ink. */
public final class Agglomeration {
    private static final double SURE = 5;
    private static final double LIKELY = 2;

    /** Below zero, since the parser can still part two lines that were merged, and cannot mend a cut formula. */
    private static final double POSSIBLE = -1.5;

    // One pair with such log odds, or so many pairs that look like lines, show that the ink has several lines.
    private static final double NEW_LINE = -2;
    private static final int MANY_BREAKS = 3;

    private static final int NEIGHBOURS = 6;
    private static final double FURTHEST_LEVEL = 4;

    private static final int END_STROKES = 5;
    private static final double SAME_LEVEL = 0.6;

    /** Says whether two clusters are one line. */
    public interface Judge {
        double logOdds(Cluster one, Cluster other);
    }

    private record Pair(Cluster earlier, Cluster later) {
        static Pair of(Cluster one, Cluster other) {
            return one.first() < other.first() ? new Pair(one, other) : new Pair(other, one);
        }

        /** The later is more than a dot, was begun when the earlier was finished, and lies below it. */
        boolean isLikeNextLine() {
            return later.first() > earlier.last()
                    && Math.min(earlier.box().side(), later.box().side()) > 0.5
                    && (isClearlyLower() || isFlushAndLower())
                    && !hangsFromABar(later);
        }

        private boolean isClearlyLower() {
            return later.box().top() > earlier.box().centreY()
                    && later.box().centreY() > earlier.box().bottom();
        }

        /** The boxes of lines that slope or interlock overlap, but both start at the margin. */
        private boolean isFlushAndLower() {
            return Math.min(earlier.size(), later.size()) > 2
                    && Math.abs(later.box().left() - earlier.box().left()) < 1
                    && later.box().centreY() > earlier.box().centreY() + 0.7;
        }

        /** As a denominator does. */
        private static boolean hangsFromABar(Cluster cluster) {
            return Arrays.stream(cluster.boxes())
                    .filter(bar -> bar.width() > 0.9 * cluster.box().width() && bar.width() > 5 * bar.height())
                    .anyMatch(bar -> !hasNumerator(bar, cluster));
        }

        /** A few scattered marks, such as commas that were added late, are none. */
        private static boolean hasNumerator(Box bar, Cluster cluster) {
            List<Box> above = Arrays.stream(cluster.boxes())
                    .filter(box -> box.centreY() < bar.centreY())
                    .toList();
            return above.stream()
                    .reduce(Box::union)
                    .filter(all -> 4 * above.stream().mapToDouble(Box::width).sum() >= all.width())
                    .isPresent();
        }

        /** Both are more than a symbol, and one goes on at the level at which the other ends. */
        boolean isSideBySide() {
            Cluster left = earlier.box().left() < later.box().left() ? earlier : later;
            Cluster right = left == earlier ? later : earlier;
            return Math.min(left.size(), right.size()) >= END_STROKES
                    && right.box().left() > left.box().right() - 1
                    && Math.abs(level(left, box -> -box.right()) - level(right, Box::left)) < SAME_LEVEL;
        }

        /** The median level of the strokes that come first by this measure. */
        private static double level(Cluster cluster, ToDoubleFunction<Box> place) {
            return Arrays.stream(cluster.boxes())
                    .sorted(Comparator.comparingDouble(place))
                    .limit(END_STROKES)
                    .mapToDouble(Box::centreY)
                    .sorted()
                    .toArray()[END_STROKES / 2];
        }
    }

    private final Judge judge;
    private final Map<Pair, Double> judged = new HashMap<>();
    private final List<Cluster> clusters;

    private Agglomeration(List<Mark> marks, Judge judge) {
        this.judge = judge;
        clusters = runs(marks);
    }

    static List<Cluster> of(List<Mark> marks, Judge judge) {
        Agglomeration page = new Agglomeration(marks, judge);
        page.merge(page::consecutive, SURE);
        page.merge(page::neighbours, SURE);
        page.merge(page::neighbours, LIKELY);
        page.merge(page.hasSeveralLines() ? page::neighboursExceptNextLines : page::neighbours, POSSIBLE);
        page.merge(page::sideBySide, Double.NEGATIVE_INFINITY);
        return page.clusters;
    }

    /** The judge sees one pair at a time, and so cannot know that where there is one new line, more are likely. */
    private boolean hasSeveralLines() {
        List<Pair> breaks = neighbours().stream().filter(Pair::isLikeNextLine).toList();
        return breaks.size() >= MANY_BREAKS || breaks.stream().anyMatch(pair -> logOdds(pair) < NEW_LINE);
    }

    private Set<Pair> neighboursExceptNextLines() {
        Set<Pair> pairs = neighbours();
        pairs.removeIf(pair -> pair.isLikeNextLine() && logOdds(pair) < LIKELY);
        return pairs;
    }

    /** The judge leans on the order of writing, and so doubts a line that was written in turns with another. */
    private Set<Pair> sideBySide() {
        Set<Pair> pairs = neighbours();
        pairs.removeIf(pair -> !pair.isSideBySide());
        return pairs;
    }

    /** Strokes that follow each other closely, at one level, need no judge. */
    private static List<Cluster> runs(List<Mark> marks) {
        List<Cluster> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= marks.size(); i++) {
            if (i == marks.size()
                    || !continues(marks.get(i - 1).box(), marks.get(i).box())) {
                runs.add(new Cluster(marks.subList(start, i)));
                start = i;
            }
        }
        return runs;
    }

    private static boolean continues(Box before, Box next) {
        return Mark.gapX(before, next) < 1 && Math.abs(before.centreY() - next.centreY()) < 0.4;
    }

    private void merge(Supplier<Set<Pair>> candidates, double least) {
        while (clusters.size() > 1) {
            Cancellation.check();
            List<Pair> pairs = new ArrayList<>(candidates.get());
            pairs.removeIf(pair -> logOdds(pair) < least);
            if (pairs.isEmpty()) {
                return;
            }
            pairs.sort(Comparator.comparingDouble(pair -> -logOdds(pair)));
            Set<Cluster> merged = new HashSet<>();
            Set<Cluster> claimed = new HashSet<>();
            for (Pair pair : pairs) {
                boolean free = !merged.contains(pair.earlier) && !merged.contains(pair.later);
                // A doubtful pair waits while either side has a better partner.
                boolean first = claimed.add(pair.earlier) & claimed.add(pair.later);
                if (free && (first || least >= SURE)) {
                    merged.add(pair.earlier);
                    merged.add(pair.later);
                    clusters.add(pair.earlier.with(pair.later));
                }
            }
            clusters.removeIf(merged::contains);
            clusters.sort(Comparator.comparingInt(Cluster::first));
        }
    }

    private double logOdds(Pair pair) {
        return judged.computeIfAbsent(pair, key -> judge.logOdds(key.earlier, key.later));
    }

    private Set<Pair> consecutive() {
        Set<Pair> pairs = new LinkedHashSet<>();
        for (int i = 1; i < clusters.size(); i++) {
            pairs.add(new Pair(clusters.get(i - 1), clusters.get(i)));
        }
        return pairs;
    }

    private Set<Pair> neighbours() {
        record Near(Cluster cluster, double distance) {}
        Set<Pair> pairs = new LinkedHashSet<>();
        for (Cluster cluster : clusters) {
            Cancellation.check();
            List<Near> near = new ArrayList<>();
            for (Cluster other : clusters) {
                double y = Mark.gapY(cluster.box(), other.box());
                if (other != cluster && y < FURTHEST_LEVEL) {
                    near.add(new Near(other, Math.max(0, Mark.gapX(cluster.box(), other.box())) / 3 + Math.max(0, y)));
                }
            }
            near.sort(Comparator.comparingDouble(Near::distance));
            near.subList(0, Math.min(NEIGHBOURS, near.size()))
                    .forEach(other -> pairs.add(Pair.of(cluster, other.cluster)));
        }
        return pairs;
    }
}
