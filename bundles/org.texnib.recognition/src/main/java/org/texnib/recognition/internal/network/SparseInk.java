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

    private SparseInk() {}

    public static Ink rounded(Ink ink) {
        int points = ink.strokes().stream().mapToInt(s -> s.points().size()).sum();
        boolean sparse = points <= MOST_POINTS * ink.strokes().size();
        return sparse ? new Ink(ink.strokes().stream().map(SparseInk::spline).toList()) : ink;
    }

    /** A Catmull-Rom spline through the points, with tangents in proportion to each segment, so that it cannot loop. */
    private static Stroke spline(Stroke stroke) {
        List<Point> given = stroke.points();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i + 1 < given.size(); i++) {
            Point before = given.get(Math.max(0, i - 1));
            Point from = given.get(i);
            Point to = given.get(i + 1);
            Point after = given.get(Math.min(given.size() - 1, i + 2));
            double length = from.distanceTo(to);
            for (int step = 0; step < STEPS && length > 0; step++) {
                double t = (double) step / STEPS;
                double along = t * t * (3 - 2 * t);
                double leaving = t * (1 - t) * (1 - t) * length / (before.distanceTo(from) + length);
                double arriving = t * t * (t - 1) * length / (to.distanceTo(after) + length);
                points.add(new Point(
                        from.x()
                                + along * (to.x() - from.x())
                                + leaving * (to.x() - before.x())
                                + arriving * (after.x() - from.x()),
                        from.y()
                                + along * (to.y() - from.y())
                                + leaving * (to.y() - before.y())
                                + arriving * (after.y() - from.y())));
            }
        }
        points.add(given.get(given.size() - 1));
        return new Stroke(points);
    }
}
