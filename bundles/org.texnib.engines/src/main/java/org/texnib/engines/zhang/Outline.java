package org.texnib.engines.zhang;

import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.PenPath;

/** A stroke as a short polyline, so that a geometric test costs the same however densely the pen was sampled. */
final class Outline {
    private static final int POINTS = 24;

    private final double[] x;
    private final double[] y;
    private final Box box;

    /** A straight line between two points. */
    record Line(double fromX, double fromY, double toX, double toY) {
        /** Positive on one side of the line, negative on the other. */
        private double side(double pointX, double pointY) {
            return (toX - fromX) * (pointY - fromY) - (toY - fromY) * (pointX - fromX);
        }

        private boolean separates(Line other) {
            return side(other.fromX, other.fromY) > 0 != side(other.toX, other.toY) > 0;
        }
    }

    Outline(Stroke stroke) {
        PenPath path = PenPath.of(stroke, POINTS);
        x = path.x();
        y = path.y();
        box = path.box();
    }

    Box box() {
        return box;
    }

    /** The squared distance between the boxes; 0 if they overlap. */
    double squaredGapTo(Outline other) {
        double across = Math.max(0, Math.max(box.left() - other.box.right(), other.box.left() - box.right()));
        double down = Math.max(0, Math.max(box.top() - other.box.bottom(), other.box.top() - box.bottom()));
        return across * across + down * down;
    }

    boolean intersects(Outline other) {
        if (squaredGapTo(other) > 0) {
            return false;
        }
        for (int i = 1; i < POINTS; i++) {
            if (other.crosses(piece(i))) {
                return true;
            }
        }
        return false;
    }

    boolean crosses(Line line) {
        if (Math.max(line.fromX, line.toX) < box.left()
                || Math.min(line.fromX, line.toX) > box.right()
                || Math.max(line.fromY, line.toY) < box.top()
                || Math.min(line.fromY, line.toY) > box.bottom()) {
            return false;
        }
        for (int i = 1; i < POINTS; i++) {
            Line piece = piece(i);
            if (line.separates(piece) && piece.separates(line)) {
                return true;
            }
        }
        return false;
    }

    /** The line between the closest points of the two strokes. */
    Line shortestLineTo(Outline other) {
        int own = 0;
        int theirs = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < POINTS; i++) {
            for (int j = 0; j < POINTS; j++) {
                double across = x[i] - other.x[j];
                double down = y[i] - other.y[j];
                double squared = across * across + down * down;
                if (squared < least) {
                    least = squared;
                    own = i;
                    theirs = j;
                }
            }
        }
        return new Line(x[own], y[own], other.x[theirs], other.y[theirs]);
    }

    private Line piece(int end) {
        return new Line(x[end - 1], y[end - 1], x[end], y[end]);
    }
}
