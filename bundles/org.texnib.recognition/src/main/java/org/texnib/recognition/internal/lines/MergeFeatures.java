package org.texnib.recognition.internal.lines;

import static org.texnib.recognition.internal.lines.Mark.gapX;
import static org.texnib.recognition.internal.lines.Mark.gapY;

import java.util.List;
import org.texnib.recognition.ink.Box;

/**
 * What tells whether two clusters are one line: how they lie, when they were written, and whether a bar or a bracket of
 * one reaches the other. Levels are compared where the clusters meet, so a line may slope.
 */
public final class MergeFeatures {
    public static final int SIZE = 75;

    /** Stands for the distance to something that is not there. */
    private static final double FAR = 4;

    private final float[] values = new float[SIZE];
    private int count;

    private MergeFeatures() {}

    public static float[] of(Cluster one, Cluster other) {
        boolean inOrder = one.size() > other.size() || one.size() == other.size() && one.first() < other.first();
        Cluster large = inOrder ? one : other;
        Cluster small = inOrder ? other : one;
        MergeFeatures features = new MergeFeatures();
        features.boxes(large.box(), small.box());
        features.nearestStrokes(large, small);
        features.times(large, small);
        features.oneSide(small, large);
        features.oneSide(large, small);
        return features.values;
    }

    private void boxes(Box large, Box small) {
        add(gapX(large, small), gapY(large, small));
        add(small.left() - large.left(), small.right() - large.right());
        add(small.top() - large.top(), small.bottom() - large.bottom());
    }

    private void nearestStrokes(Cluster large, Cluster small) {
        Box own = small.boxes()[0];
        Box theirs = large.boxes()[0];
        double least = Double.POSITIVE_INFINITY;
        for (Box p : small.boxes()) {
            for (Box q : large.boxes()) {
                double distance =
                        Math.max(0, gapX(p, q)) + Math.max(0, gapY(p, q)) + 0.2 * Math.abs(p.centreY() - q.centreY());
                if (distance < least) {
                    least = distance;
                    own = p;
                    theirs = q;
                }
            }
        }
        add(gapX(own, theirs), gapY(own, theirs));
        add(own.centreX() - theirs.centreX(), own.centreY() - theirs.centreY());
        add(own.width(), own.height(), theirs.width(), theirs.height());
        add(small.box().centreX() - theirs.centreX());
    }

    /** How often the pen went straight from one to the other, and its shortest step in time between them. */
    private void times(Cluster large, Cluster small) {
        List<Mark> marks = large.with(small).marks();
        Mark from = marks.get(0);
        Mark to = marks.get(marks.size() - 1);
        int crossings = 0;
        int seen = 0;
        boolean wasSmall = false;
        for (int i = 0; i < marks.size(); i++) {
            Mark mark = marks.get(i);
            boolean isSmall = seen < small.size() && small.marks().get(seen) == mark;
            seen += isSmall ? 1 : 0;
            if (i > 0 && isSmall != wasSmall) {
                int step = mark.index() - marks.get(i - 1).index();
                crossings += step == 1 ? 1 : 0;
                if (step <= to.index() - from.index()) {
                    from = marks.get(i - 1);
                    to = mark;
                }
            }
            wasSmall = isSmall;
        }
        add(Math.min(3, crossings), Math.min(30, to.index() - from.index() - 1) / 3.0);
        add(
                to.box().left() - from.box().right(),
                to.box().centreY() - from.box().centreY());
        add(small.first() > large.first() ? 1 : 0, small.last() < large.last() ? 1 : 0);
    }

    private void oneSide(Cluster own, Cluster other) {
        double sizes = 0;
        for (Box box : own.boxes()) {
            sizes += Mark.size(box);
        }
        add(own.size() / 4.0, own.box().width(), own.box().height(), sizes / own.size());
        add((double) own.size() / (own.last() - own.first() + 1));
        levels(own, other);
        bar(own.box(), other);
        bracket(own.box(), other);
    }

    /** The shares of strokes that have the other's ink beside, above or below them, and how far off its level they are. */
    private void levels(Cluster own, Cluster other) {
        int beside = 0;
        int under = 0;
        int over = 0;
        double gaps = 0;
        double offsets = 0;
        double weights = 0;
        for (Box p : own.boxes()) {
            boolean level = false;
            double up = FAR;
            double down = FAR;
            for (Box q : other.boxes()) {
                double x = gapX(p, q);
                double nearness = x > 0 ? 1 / (1 + x * x) : 1;
                weights += nearness * nearness;
                offsets += nearness * nearness * (p.centreY() - q.centreY());
                if (x < 2 && Mark.isLevel(p, q)) {
                    level = true;
                } else if (x < 0.2 && q.centreY() < p.centreY()) {
                    up = Math.min(up, p.top() - q.bottom());
                } else if (x < 0.2) {
                    down = Math.min(down, q.top() - p.bottom());
                }
            }
            beside += level ? 1 : 0;
            under += up < FAR ? 1 : 0;
            over += down < FAR ? 1 : 0;
            gaps += (up < FAR ? up : 0) + (down < FAR ? down : 0);
        }
        double share = 2.0 / own.size();
        add(share * beside, share * under, share * over, gaps / Math.max(1, under + over), offsets / weights);
    }

    /** The other's flat stroke that best covers the box, and how much ink it has already on each side. */
    private void bar(Box own, Cluster other) {
        Box bar = own;
        double best = 0;
        for (Box q : other.boxes()) {
            if (q.width() > 2.5 * q.height()) {
                double fit = (0.2 - gapX(own, q)) / (0.2 + own.width()) / (1 + Math.abs(gapY(own, q)));
                bar = fit > best ? q : bar;
                best = Math.max(best, fit);
            }
        }
        if (best == 0) {
            count += 7;
            return;
        }
        double side = Math.signum(own.centreY() - bar.centreY());
        int facing = 0;
        int behind = 0;
        for (Box q : other.boxes()) {
            if (q != bar && q.centreX() > bar.left() && q.centreX() < bar.right() && gapY(q, bar) < 1.5) {
                boolean faces = side * (q.centreY() - bar.centreY()) > 0;
                facing += faces ? 1 : 0;
                behind += faces ? 0 : 1;
            }
        }
        add(2 * (0.2 - gapX(own, bar)) / (0.2 + own.width()), bar.width(), gapY(own, bar), side);
        add(Math.min(2, facing), Math.min(2, behind), own.centreX() - bar.centreX());
    }

    /** The other's stroke that best spans the box's height, and the same for its tallest. */
    private void bracket(Box own, Cluster other) {
        Box spanning = other.boxes()[0];
        Box tallest = spanning;
        double best = Double.NEGATIVE_INFINITY;
        for (Box q : other.boxes()) {
            double fit = -gapY(own, q) / (0.2 + own.height()) + 0.05 * q.height() - 0.02 * Math.max(0, gapX(own, q));
            spanning = fit > best ? q : spanning;
            best = Math.max(best, fit);
            tallest = q.height() > tallest.height() ? q : tallest;
        }
        for (Box q : List.of(spanning, tallest)) {
            add(2 * Math.max(-1, -gapY(own, q) / (0.2 + own.height())), q.height(), q.width());
            add(own.left() - q.right(), Math.max(q.top() - own.top(), own.bottom() - q.bottom()));
        }
    }

    /** Large values are drawn in, by arithmetic that is exact on every machine. */
    private void add(double... features) {
        for (double feature : features) {
            double bounded = Math.max(-40, Math.min(40, feature));
            values[count++] = (float) (bounded / Math.sqrt(1 + 2 * Math.abs(bounded)));
        }
    }
}
