package org.texnib.editing.internal.correction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** A stroke in two pieces, for where the pen ran on from one symbol into the next. */
public record Cut(int stroke, Stroke first, Stroke second) {
    /** In pixels: how near to a stroke the pen must come to cut it. */
    private static final double REACH = 8;

    /** A shorter piece than this share of the stroke is a slip. */
    private static final double SHORTEST = 0.04;

    private static final int PLACES = 16;

    /** Where the path crosses the ink, nearest to its own middle; or else where it passes within reach. */
    public static Optional<Cut> along(Ink ink, Stroke path) {
        Point middle = new Point(path.box().centreX(), path.box().centreY());
        Box near = Geometry.grown(path.box(), REACH);
        Optional<Cut> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int index : Geometry.touchedBy(ink, path, REACH)) {
            Stroke stroke = ink.strokes().get(index);
            List<Point> steps = Geometry.steps(stroke, 1);
            for (int i = 0; i < steps.size(); i++) {
                double share = i / (double) (steps.size() - 1);
                if (share > SHORTEST && share < 1 - SHORTEST && Geometry.contains(near, steps.get(i))) {
                    double distance = Geometry.distance(steps.get(i), path.points());
                    double cost = distance + steps.get(i).distanceTo(middle) / 100;
                    if (distance <= REACH && cost < least) {
                        least = cost;
                        best = Optional.of(at(ink, index, share));
                    }
                }
            }
        }
        return best;
    }

    /** Cuts at even steps along the stroke; none if it is a dot. */
    public static List<Cut> all(Ink ink, int stroke) {
        return Geometry.length(ink.strokes().get(stroke)) == 0
                ? List.of()
                : IntStream.range(2, PLACES - 1)
                        .mapToObj(i -> at(ink, stroke, i / (double) PLACES))
                        .toList();
    }

    /** The point at which the pieces meet. */
    public Point place() {
        return second.points().get(0);
    }

    private static Cut at(Ink ink, int stroke, double share) {
        List<Point> points = ink.strokes().get(stroke).points();
        double rest = share * Geometry.length(ink.strokes().get(stroke));
        int next = 1;
        while (next < points.size() - 1 && points.get(next - 1).distanceTo(points.get(next)) < rest) {
            rest -= points.get(next - 1).distanceTo(points.get(next));
            next++;
        }
        Point from = points.get(next - 1);
        Point to = points.get(next);
        double along = rest / Math.max(rest, from.distanceTo(to));
        Point place = new Point(from.x() + (to.x() - from.x()) * along, from.y() + (to.y() - from.y()) * along);
        List<Point> first = new ArrayList<>(points.subList(0, next));
        first.add(place);
        List<Point> second = new ArrayList<>(points.subList(next, points.size()));
        second.add(0, place);
        return new Cut(stroke, new Stroke(first), new Stroke(second));
    }
}
