package org.texnib.editing.internal.gesture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/**
 * Tells a scribble over ink from writing. Shape alone cannot: an m, a ξ or a dot that is filled in go to and fro too.
 * A scribble also packs its sweeps closely, and covers strokes that were there before.
 */
public final class ScratchOut {
    private static final int SWEEPS = 6;

    /** Writers go over a line again to make it bold, so a narrow scribble needs more sweeps. */
    private static final int NARROW_SWEEPS = 9;

    /** The area of a narrow scribble, as a share of the square on its longer side. */
    private static final double NARROW = 0.25;

    private static final int DIRECTIONS = 12;

    /** A sweep spans at least this share of the scribble. */
    private static final double SWEEP_SHARE = 0.4;

    /** The path is at least this many times as long as the scribble is large. */
    private static final double DENSITY = 2.2;

    /** In pixels. Below it, the pen is filling in a dot. */
    private static final double SMALLEST = 14;

    /** The share of a stroke that must be covered. A symbol that is written over another covers less of it. */
    private static final double COVERED = 0.65;

    private ScratchOut() {}

    /** The strokes that this one scratches out; none if it is writing. Both are in pixels. */
    public static List<Integer> erased(Ink ink, Stroke stroke) {
        double side = stroke.box().side();
        if (side < SMALLEST || Geometry.length(stroke) < DENSITY * side) {
            return List.of();
        }
        int sweeps = sweeps(stroke, side);
        if (sweeps < SWEEPS) {
            return List.of();
        }
        List<Point> hull = hull(stroke.points());
        if (sweeps < NARROW_SWEEPS && area(hull) < NARROW * side * side
                || covered(ink, hull, 0).isEmpty()) {
            return List.of();
        }
        // Now that it is meant to erase, it also takes the strokes that it nearly covers.
        return covered(ink, hull, Math.min(4, side / 10));
    }

    private static List<Integer> covered(Ink ink, List<Point> hull, double slack) {
        Predicate<Point> under = point -> Geometry.inside(point, hull) || Geometry.distance(point, hull) <= slack;
        return Geometry.indicesOf(ink, stroke -> Geometry.share(stroke, under) >= COVERED);
    }

    private static double area(List<Point> hull) {
        return Math.abs(IntStream.range(1, hull.size())
                        .mapToDouble(i -> Geometry.turn(hull.get(0), hull.get(i - 1), hull.get(i)))
                        .sum())
                / 2;
    }

    /** The most sweeps to and fro along any direction in which the stroke has some breadth. */
    private static int sweeps(Stroke stroke, double side) {
        int most = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
            double cos = StrictMath.cos(Math.PI * i / DIRECTIONS);
            double sin = StrictMath.sin(Math.PI * i / DIRECTIONS);
            double[] along = stroke.points().stream()
                    .mapToDouble(point -> point.x() * cos + point.y() * sin)
                    .toArray();
            most = Math.max(most, sweepsAlong(along, Math.max(SMALLEST / 2, side / 12)));
        }
        return most;
    }

    private static int sweepsAlong(double[] values, double shortest) {
        double low = values[0];
        double high = values[0];
        for (double value : values) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        double span = Math.max(shortest, SWEEP_SHARE * (high - low));
        int sweeps = 0;
        int heading = 0;
        low = values[0];
        high = values[0];
        for (double value : values) {
            low = Math.min(low, value);
            high = Math.max(high, value);
            boolean rises = heading <= 0 && value - low >= span;
            if (rises || heading >= 0 && high - value >= span) {
                heading = rises ? 1 : -1;
                sweeps++;
                low = value;
                high = value;
            }
        }
        return sweeps;
    }

    /** The closed convex hull, by Andrew's monotone chain. */
    private static List<Point> hull(List<Point> points) {
        List<Point> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
        List<Point> hull = chain(sorted);
        Collections.reverse(sorted);
        hull.addAll(chain(sorted));
        return hull;
    }

    private static List<Point> chain(List<Point> sorted) {
        List<Point> chain = new ArrayList<>();
        for (Point point : sorted) {
            while (chain.size() > 1
                    && Geometry.turn(chain.get(chain.size() - 2), chain.get(chain.size() - 1), point) <= 0) {
                chain.remove(chain.size() - 1);
            }
            chain.add(point);
        }
        return chain;
    }
}
