package org.texnib.recognition.internal.network;

import java.util.List;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** A stroke as evenly spaced points, so that neither the pen's speed nor the device's rate shows. */
public record PenPath(double[] x, double[] y, double length, Box box) {
    public static PenPath of(Stroke stroke, int count) {
        List<Point> points = stroke.points();
        double[] along = distancesAlong(points);
        double length = along[along.length - 1];
        double[] x = new double[count];
        double[] y = new double[count];
        int next = Math.min(1, along.length - 1);
        for (int k = 0; k < count; k++) {
            double at = length * k / (count - 1);
            while (next < along.length - 1 && along[next] < at) {
                next++;
            }
            int previous = Math.max(next - 1, 0);
            double span = along[next] - along[previous];
            double share = span > 0 ? Math.min(1, (at - along[previous]) / span) : 0;
            Point from = points.get(previous);
            Point to = points.get(next);
            x[k] = from.x() + share * (to.x() - from.x());
            y[k] = from.y() + share * (to.y() - from.y());
        }
        return new PenPath(x, y, length, stroke.box());
    }

    /** How far the pen ran. */
    public static double lengthOf(Stroke stroke) {
        return distancesAlong(stroke.points())[stroke.points().size() - 1];
    }

    private static double[] distancesAlong(List<Point> points) {
        double[] along = new double[points.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + points.get(i).distanceTo(points.get(i - 1));
        }
        return along;
    }
}
