package org.texnib.editing.internal.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Which strokes lie under the pen or inside a loop. */
public final class Geometry {
    /** The longest side of a typical stroke written with a mouse, in pixels. */
    private static final double USUAL_STROKE = 32;

    private static final double MARGIN = 28;
    private static final double LONGEST_INK = 8000;

    private Geometry() {}

    /** How far the pen ran. */
    public static double length(Stroke stroke) {
        List<Point> points = stroke.points();
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i).distanceTo(points.get(i - 1));
        }
        return length;
    }

    /** The stroke nearest to the point, if it passes within reach. */
    public static Optional<Integer> strokeAt(Ink ink, Point point, double reach) {
        Optional<Integer> nearest = Optional.empty();
        double least = reach;
        for (int i = 0; i < ink.strokes().size(); i++) {
            double distance = distance(point, ink.strokes().get(i).points());
            if (distance <= least) {
                least = distance;
                nearest = Optional.of(i);
            }
        }
        return nearest;
    }

    /** The strokes that come within reach of the path. */
    public static List<Integer> touchedBy(Ink ink, Stroke path, double reach) {
        List<Point> steps = steps(path, reach / 2);
        return indicesOf(ink, stroke -> {
            Box around = grown(stroke.box(), reach);
            return steps.stream().anyMatch(step -> contains(around, step) && distance(step, stroke.points()) <= reach);
        });
    }

    /** The strokes that lie mostly inside the loop, which is closed by a straight line. */
    public static List<Integer> enclosedBy(Ink ink, Stroke loop) {
        return indicesOf(ink, stroke -> share(stroke, point -> inside(point, loop.points())) > 0.6);
    }

    /** Ink in any units, scaled and moved as if it had been written in the panel. */
    public static Ink asWritten(Ink ink) {
        if (ink.isEmpty()) {
            return ink;
        }
        double[] sides = ink.strokes().stream()
                .mapToDouble(stroke -> stroke.box().side())
                .sorted()
                .toArray();
        Box box = ink.box();
        double usual = Math.max(sides[sides.length / 2], box.side() * USUAL_STROKE / LONGEST_INK);
        double scale = usual > 0 ? USUAL_STROKE / usual : 1;
        return ink.map(p -> new Point(MARGIN + (p.x() - box.left()) * scale, MARGIN + (p.y() - box.top()) * scale));
    }

    public static Box grown(Box box, double margin) {
        return new Box(box.left() - margin, box.top() - margin, box.right() + margin, box.bottom() + margin);
    }

    public static boolean contains(Box box, Point point) {
        return box.left() <= point.x()
                && point.x() <= box.right()
                && box.top() <= point.y()
                && point.y() <= box.bottom();
    }

    static List<Integer> indicesOf(Ink ink, Predicate<Stroke> test) {
        return IntStream.range(0, ink.strokes().size())
                .filter(i -> test.test(ink.strokes().get(i)))
                .boxed()
                .toList();
    }

    /** The share of the stroke's length at which the test holds. */
    public static double share(Stroke stroke, Predicate<Point> test) {
        List<Point> steps = steps(stroke, length(stroke) / 24);
        return steps.stream().filter(test).count() / (double) steps.size();
    }

    /** The ends of the stroke, and points this far apart between them. */
    public static List<Point> steps(Stroke stroke, double step) {
        List<Point> points = stroke.points();
        List<Point> steps = new ArrayList<>(List.of(points.get(0)));
        double next = step;
        for (int i = 1; i < points.size() && step > 0; i++) {
            Point from = points.get(i - 1);
            double length = from.distanceTo(points.get(i));
            for (; next < length; next += step) {
                steps.add(between(from, points.get(i), next / length));
            }
            next -= length;
        }
        steps.add(points.get(points.size() - 1));
        return steps;
    }

    /** From the point to the nearest place on the path. */
    public static double distance(Point point, List<Point> path) {
        double least = point.distanceTo(path.get(0));
        for (int i = 1; i < path.size(); i++) {
            Point from = path.get(i - 1);
            Point to = path.get(i);
            double dx = to.x() - from.x();
            double dy = to.y() - from.y();
            double squared = dx * dx + dy * dy;
            double along = squared == 0 ? 0 : ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / squared;
            least = Math.min(least, point.distanceTo(between(from, to, Math.max(0, Math.min(1, along)))));
        }
        return least;
    }

    /** By the winding number, so that a loop drawn twice round still holds its inside. */
    public static boolean inside(Point point, List<Point> polygon) {
        int winding = 0;
        for (int i = 0; i < polygon.size(); i++) {
            Point from = polygon.get(i);
            Point to = polygon.get((i + 1) % polygon.size());
            boolean descends = from.y() <= point.y();
            if (descends != to.y() <= point.y() && descends == turn(from, to, point) > 0) {
                winding += descends ? 1 : -1;
            }
        }
        return winding != 0;
    }

    /** Twice the signed area of the triangle. */
    public static double turn(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    private static Point between(Point from, Point to, double share) {
        return new Point(from.x() + (to.x() - from.x()) * share, from.y() + (to.y() - from.y()) * share);
    }
}
