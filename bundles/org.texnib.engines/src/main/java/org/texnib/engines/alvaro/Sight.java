package org.texnib.engines.alvaro;

import org.texnib.recognition.ink.Box;
import org.texnib.recognition.internal.network.PenPath;

/** The straight line between the closest points of two strokes. */
record Sight(double fromX, double fromY, double toX, double toY) {
    static Sight between(PenPath one, PenPath other) {
        double least = Double.POSITIVE_INFINITY;
        int from = 0;
        int to = 0;
        for (int i = 0; i < one.x().length; i++) {
            for (int j = 0; j < other.x().length; j++) {
                double dx = one.x()[i] - other.x()[j];
                double dy = one.y()[i] - other.y()[j];
                if (dx * dx + dy * dy < least) {
                    least = dx * dx + dy * dy;
                    from = i;
                    to = j;
                }
            }
        }
        return new Sight(one.x()[from], one.y()[from], other.x()[to], other.y()[to]);
    }

    double length() {
        return Math.sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY));
    }

    boolean crosses(PenPath path) {
        Box box = path.box();
        if (Math.max(fromX, toX) < box.left()
                || Math.min(fromX, toX) > box.right()
                || Math.max(fromY, toY) < box.top()
                || Math.min(fromY, toY) > box.bottom()) {
            return false;
        }
        double[] x = path.x();
        double[] y = path.y();
        for (int i = 1; i < x.length; i++) {
            if (side(x[i - 1], y[i - 1]) > 0 != side(x[i], y[i]) > 0) {
                Sight piece = new Sight(x[i - 1], y[i - 1], x[i], y[i]);
                if (piece.side(fromX, fromY) * piece.side(toX, toY) < 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Its sign tells on which side of the line a point lies. */
    private double side(double x, double y) {
        return (toX - fromX) * (y - fromY) - (toY - fromY) * (x - fromX);
    }
}
