package org.texnib.recognition.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.Scale;
import org.texnib.recognition.internal.network.SparseInk;

/** Ink in whole numbers and few points, so that a profile of many formulae stays small. */
final class CompactInk {
    private static final double TYPICAL_STROKE = 100;

    /** How far the kept points' path may leave the pen's, as a share of the stroke's longer side. */
    private static final double TOLERANCE = 0.008;

    private static final int MOST_GIVEN = 256;
    private static final int MOST_KEPT = 48;

    private CompactInk() {}

    static Ink of(Ink ink) {
        if (ink.isEmpty()) {
            return ink;
        }
        Box box = ink.box();
        // Halved, so that the largest coordinates stay finite.
        double half = Math.max(box.right() / 2 - box.left() / 2, box.bottom() / 2 - box.top() / 2);
        double side = half > 0 ? half : 1;
        Ink small = SparseInk.rounded(ink.map(
                p -> new Point((p.x() / 2 - box.left() / 2) / side, (p.y() / 2 - box.top() / 2) / side)));
        double scale = TYPICAL_STROKE
                / Scale.of(small.strokes().stream().map(Stroke::box).toList(), small.box())
                        .unit();
        return new Ink(small.strokes().stream().map(CompactInk::simplified).toList())
                .map(p -> new Point(Math.round(p.x() * scale), Math.round(p.y() * scale)));
    }

    private static Stroke simplified(Stroke stroke) {
        List<Point> points = evenly(stroke.points(), MOST_GIVEN);
        List<Point> kept = new ArrayList<>(List.of(points.get(0)));
        if (points.size() > 1) {
            simplify(points, TOLERANCE * stroke.box().side(), kept);
        }
        return new Stroke(evenly(kept, MOST_KEPT));
    }

    /** Douglas and Peucker's method. It adds the points after the first that are needed. */
    private static void simplify(List<Point> points, double tolerance, List<Point> kept) {
        int last = points.size() - 1;
        int furthest = 0;
        double distance = tolerance;
        for (int i = 1; i < last; i++) {
            double own = distanceToSegment(points.get(i), points.get(0), points.get(last));
            if (own > distance) {
                distance = own;
                furthest = i;
            }
        }
        if (furthest == 0) {
            kept.add(points.get(last));
        } else {
            simplify(points.subList(0, furthest + 1), tolerance, kept);
            simplify(points.subList(furthest, last + 1), tolerance, kept);
        }
    }

    private static double distanceToSegment(Point point, Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double square = dx * dx + dy * dy;
        double along = square > 0 ? ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / square : 0;
        double share = Math.max(0, Math.min(1, along));
        return point.distanceTo(new Point(from.x() + share * dx, from.y() + share * dy));
    }

    private static List<Point> evenly(List<Point> points, int most) {
        return points.size() <= most
                ? points
                : IntStream.range(0, most)
                        .mapToObj(i -> points.get((int) ((long) i * (points.size() - 1) / (most - 1))))
                        .toList();
    }
}
