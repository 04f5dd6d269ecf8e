package org.texnib.engines.internal;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.PenPath;

/** Preprocessing that does not depend on a paper. */
public final class Inks {
    /** The least size of a symbol, as a share of the whole ink. It keeps coordinates small when most strokes are dots. */
    private static final double SMALLEST_UNIT = 1e-3;

    private Inks() {}

    /** The ink at the origin, and scaled so that its median stroke has a side of 1. */
    public static Ink inSymbolUnits(Ink ink) {
        // Halves, because the difference of two finite coordinates may overflow.
        Box box = ink.box();
        double half = Math.max(box.right() / 2 - box.left() / 2, box.bottom() / 2 - box.top() / 2);
        if (half == 0) {
            return ink.map(point -> new Point(0, 0));
        }
        double[] sides = ink.strokes().stream()
                .map(Stroke::box)
                .mapToDouble(b -> Math.max(b.right() / 2 - b.left() / 2, b.bottom() / 2 - b.top() / 2) / half)
                .sorted()
                .toArray();
        double unit = Math.max(SMALLEST_UNIT, sides[sides.length / 2]);
        return ink.map(
                p -> new Point((p.x() / 2 - box.left() / 2) / half / unit, (p.y() / 2 - box.top() / 2) / half / unit));
    }

    /** Drops repeated points, averages each inner point with its neighbours, and spaces so many points evenly. */
    public static PenPath smoothed(Stroke stroke, int count) {
        List<Point> distinct = new ArrayList<>();
        for (Point point : stroke.points()) {
            if (distinct.isEmpty() || !point.equals(distinct.get(distinct.size() - 1))) {
                distinct.add(point);
            }
        }
        // The corners of a stroke with few points are its shape, not noise, so the points are filled in first.
        PenPath dense = PenPath.of(new Stroke(distinct), 2 * count);
        double[] x = dense.x();
        double[] y = dense.y();
        List<Point> smooth = new ArrayList<>(List.of(new Point(x[0], y[0])));
        for (int i = 1; i < x.length - 1; i++) {
            smooth.add(new Point((x[i - 1] + x[i] + x[i + 1]) / 3, (y[i - 1] + y[i] + y[i + 1]) / 3));
        }
        smooth.add(new Point(x[x.length - 1], y[y.length - 1]));
        PenPath even = PenPath.of(new Stroke(smooth), count);
        return new PenPath(even.x(), even.y(), even.length(), dense.box());
    }
}
