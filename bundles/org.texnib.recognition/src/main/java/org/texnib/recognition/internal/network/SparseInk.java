package org.texnib.recognition.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Gives back the curves that a slow mouse reports as a few straight lines. */
public final class SparseInk {
    /** Ink with more points in its mean stroke has its curves already. */
    private static final int MOST_POINTS = 10;

    private static final int STEPS = 4;

    /** In lengths of a segment. A higher speed at its ends would make a short segment between long ones loop. */
    private static final double FASTEST = 3;

    private SparseInk() {}

    public static Ink rounded(Ink ink) {
        return isSparse(ink)
                ? new Ink(ink.strokes().stream().map(SparseInk::spline).toList())
                : ink;
    }

    static boolean isSparse(Ink ink) {
        int points = ink.strokes().stream().mapToInt(s -> s.points().size()).sum();
        return points <= MOST_POINTS * ink.strokes().size();
    }

    /** A natural cubic spline. A mouse reports at a steady rate, so the points count as evenly spaced in time. */
    private static Stroke spline(Stroke stroke) {
        List<Point> given = stroke.points();
        double[] alongX = velocities(given.stream().mapToDouble(Point::x).toArray());
        double[] alongY = velocities(given.stream().mapToDouble(Point::y).toArray());
        List<Point> points = new ArrayList<>();
        for (int i = 0; i + 1 < given.size(); i++) {
            Point from = given.get(i);
            Point to = given.get(i + 1);
            double limit = FASTEST * from.distanceTo(to);
            for (int step = 0; step < STEPS && limit > 0; step++) {
                double t = (double) step / STEPS;
                double along = t * t * (3 - 2 * t);
                double leaving = t * (1 - t) * (1 - t) * slowing(alongX[i], alongY[i], limit);
                double arriving = t * t * (t - 1) * slowing(alongX[i + 1], alongY[i + 1], limit);
                points.add(new Point(
                        from.x() + along * (to.x() - from.x()) + leaving * alongX[i] + arriving * alongX[i + 1],
                        from.y() + along * (to.y() - from.y()) + leaving * alongY[i] + arriving * alongY[i + 1]));
            }
        }
        points.add(given.get(given.size() - 1));
        return new Stroke(points);
    }

    private static double slowing(double alongX, double alongY, double limit) {
        return Math.min(1, limit / Math.sqrt(alongX * alongX + alongY * alongY));
    }

    /** Those that make the acceleration continuous, and zero at both ends: a tridiagonal system, by elimination. */
    private static double[] velocities(double[] places) {
        int last = places.length - 1;
        double[] velocities = new double[places.length];
        double[] pivots = new double[places.length];
        for (int i = 0; i <= last; i++) {
            pivots[i] = i == 0 || i == last ? 2 : 4;
            velocities[i] = 3 * (places[Math.min(last, i + 1)] - places[Math.max(0, i - 1)]);
            if (i > 0) {
                pivots[i] -= 1 / pivots[i - 1];
                velocities[i] -= velocities[i - 1] / pivots[i - 1];
            }
        }
        for (int i = last; i >= 0; i--) {
            velocities[i] = (velocities[i] - (i < last ? velocities[i + 1] : 0)) / pivots[i];
        }
        return velocities;
    }
}
