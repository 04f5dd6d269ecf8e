package org.texnib.recognition.ink;

/** A pen position in any unit; y points down. */
public record Point(double x, double y) {
    /** Refuses NaN and infinity. */
    public Point {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("A point needs finite coordinates, not " + x + " " + y);
        }
    }

    /** The straight-line distance. */
    public double distanceTo(Point other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
