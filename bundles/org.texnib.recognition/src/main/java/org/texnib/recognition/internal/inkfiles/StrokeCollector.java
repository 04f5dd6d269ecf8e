package org.texnib.recognition.internal.inkfiles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Gathers the strokes of a file within the {@link Limit}s, so that both formats give the same ink. */
final class StrokeCollector {
    /** Squares and sums of coordinates stay finite below this. */
    private static final double LARGEST_COORDINATE = 1e100;

    private final List<List<Position>> strokes = new ArrayList<>();
    private int points;

    /** Starts a stroke, which must then get a point, and gives its index. */
    int begin() {
        Limit.STROKES.check(strokes.size() + 1);
        strokes.add(new ArrayList<>());
        return strokes.size() - 1;
    }

    void add(int stroke, Position point) {
        List<Position> path = strokes.get(stroke);
        if (path.isEmpty() || !path.get(path.size() - 1).equals(point)) {
            path.add(point);
        }
    }

    /** Counts a point as read, whether or not it is then added. */
    Position point(double x, double y) {
        points++;
        Limit.POINTS.check(points);
        if (!(Math.abs(x) <= LARGEST_COORDINATE && Math.abs(y) <= LARGEST_COORDINATE)) {
            throw new BadInk("a coordinate is infinite or beyond the limit of 1e100");
        }
        // Adding zero turns -0.0 into 0.0, which a record would take for another point.
        return new Position(x + 0.0, y + 0.0);
    }

    List<double[]> coordinates() {
        return strokes.stream()
                .map(path -> path.stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                        .toArray())
                .toList();
    }
}
