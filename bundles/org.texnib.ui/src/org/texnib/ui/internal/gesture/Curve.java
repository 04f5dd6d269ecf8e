package org.texnib.ui.internal.gesture;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.ink.Point;

/** A cubic Bézier piece of a stroke as it is shown. Recognition sees the points as they came. */
public record Curve(Point from, Point leaving, Point arriving, Point to) {
    /** In pixels. Points closer than this show the pixel grid more than the hand. */
    private static final double SPACING = 3.5;

    /** The cosine of the sharpest bend that is still rounded; beyond it the writer meant a corner. */
    private static final double CORNER = 0.1;

    /** A smooth line through sparse whole-pixel points, which keeps its ends and corners. None for a dot. */
    public static List<Curve> through(List<Point> points) {
        List<Point> knots = thinned(points);
        List<Curve> curves = new ArrayList<>();
        for (int i = 1; i < knots.size(); i++) {
            Point from = knots.get(i - 1);
            Point to = knots.get(i);
            Point before = knots.get(Math.max(0, i - 2));
            Point after = knots.get(Math.min(knots.size() - 1, i + 1));
            curves.add(new Curve(from, handle(before, from, to), handle(after, to, from), to));
        }
        return curves;
    }

    private static List<Point> thinned(List<Point> points) {
        List<Point> knots = new ArrayList<>(List.of(points.get(0)));
        for (int i = 1; i < points.size(); i++) {
            double distance = points.get(i).distanceTo(knots.get(knots.size() - 1));
            if (distance >= SPACING || i == points.size() - 1 && distance > 0) {
                knots.add(points.get(i));
            }
        }
        return knots;
    }

    /** The control point beside a knot, on the side of the next. */
    private static Point handle(Point previous, Point knot, Point next) {
        double in = previous.distanceTo(knot);
        double out = knot.distanceTo(next);
        double dot =
                (knot.x() - previous.x()) * (next.x() - knot.x()) + (knot.y() - previous.y()) * (next.y() - knot.y());
        if (in == 0 || dot < CORNER * in * out) {
            return knot;
        }
        double share = out / 3 / previous.distanceTo(next);
        return new Point(knot.x() + (next.x() - previous.x()) * share, knot.y() + (next.y() - previous.y()) * share);
    }
}
