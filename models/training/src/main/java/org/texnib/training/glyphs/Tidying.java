package org.texnib.training.glyphs;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Removes what the device added to a glyph whose longer side is 255: the steps of its grid, and crowded points. */
final class Tidying {
    /** Points closer than this to the one before say nothing of the shape. */
    private static final double SPACING = 9;

    /** From this grid pitch on, slanted lines are visible staircases. */
    private static final double VISIBLE_PITCH = 3;

    /** At this pitch a glyph is ten cells high, and smoothing no longer recovers its shape. */
    private static final double COARSEST_PITCH = 25;

    private static final int SMOOTHING_PASSES = 2;

    private Tidying() {}

    static Ink tidy(Ink ink) {
        double pitch = pitch(ink);
        List<Stroke> strokes = new ArrayList<>();
        for (Stroke stroke : ink.strokes()) {
            List<Point> points = stroke.points();
            for (int pass = 0; pitch >= VISIBLE_PITCH && pass < SMOOTHING_PASSES; pass++) {
                points = smoothed(points, pitch);
            }
            strokes.add(new Stroke(thinned(points)));
        }
        return new Ink(strokes);
    }

    static boolean isTooCoarse(Ink ink) {
        return pitch(ink) > COARSEST_PITCH;
    }

    /** The smallest move along either axis; zero if the pen never moves. */
    private static double pitch(Ink ink) {
        double pitch = Double.POSITIVE_INFINITY;
        for (Stroke stroke : ink.strokes()) {
            List<Point> points = stroke.points();
            for (int i = 1; i < points.size(); i++) {
                double dx = Math.abs(points.get(i).x() - points.get(i - 1).x());
                double dy = Math.abs(points.get(i).y() - points.get(i - 1).y());
                pitch = Math.min(dx > 0 ? dx : pitch, pitch);
                pitch = Math.min(dy > 0 ? dy : pitch, pitch);
            }
        }
        return Double.isFinite(pitch) ? pitch : 0;
    }

    /** Moves no point by more than half a cell, so that real corners stay sharp. */
    private static List<Point> smoothed(List<Point> points, double pitch) {
        List<Point> smooth = new ArrayList<>(points);
        for (int i = 1; i < points.size() - 1; i++) {
            Point point = points.get(i);
            double dx = (points.get(i - 1).x() + points.get(i + 1).x() - 2 * point.x()) / 4;
            double dy = (points.get(i - 1).y() + points.get(i + 1).y() - 2 * point.y()) / 4;
            double share = Math.min(1, pitch / 2 / Math.max(Math.sqrt(dx * dx + dy * dy), 1e-9));
            smooth.set(i, new Point(point.x() + share * dx, point.y() + share * dy));
        }
        return smooth;
    }

    private static List<Point> thinned(List<Point> points) {
        List<Point> kept = new ArrayList<>(List.of(points.get(0)));
        for (int i = 1; i < points.size(); i++) {
            double distance = points.get(i).distanceTo(kept.get(kept.size() - 1));
            if (distance >= SPACING || (i == points.size() - 1 && distance > 0)) {
                kept.add(points.get(i));
            }
        }
        return kept;
    }
}
