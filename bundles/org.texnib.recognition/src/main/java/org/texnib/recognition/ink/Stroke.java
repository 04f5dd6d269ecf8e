package org.texnib.recognition.ink;

import java.util.List;
import java.util.function.UnaryOperator;

/** The path from pen down to pen up. A single point is a dot. */
public record Stroke(List<Point> points) {
    /** Copies the points, of which there must be at least one. */
    public Stroke {
        points = List.copyOf(points);
        if (points.isEmpty()) {
            throw new IllegalArgumentException("A stroke needs at least one point");
        }
    }

    /** A stroke through x0, y0, x1, y1 and so on. */
    public static Stroke of(double... coordinates) {
        if (coordinates.length % 2 != 0) {
            throw new IllegalArgumentException("Coordinates come in pairs, but there are " + coordinates.length);
        }
        Point[] points = new Point[coordinates.length / 2];
        for (int i = 0; i < points.length; i++) {
            points[i] = new Point(coordinates[2 * i], coordinates[2 * i + 1]);
        }
        return new Stroke(List.of(points));
    }

    /** The smallest box around the points. */
    public Box box() {
        double left = Double.POSITIVE_INFINITY;
        double top = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            left = Math.min(left, point.x());
            top = Math.min(top, point.y());
            right = Math.max(right, point.x());
            bottom = Math.max(bottom, point.y());
        }
        return new Box(left, top, right, bottom);
    }

    /** This stroke with every point moved. */
    public Stroke map(UnaryOperator<Point> move) {
        Point[] moved = new Point[points.size()];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = move.apply(points.get(i));
        }
        return new Stroke(List.of(moved));
    }
}
