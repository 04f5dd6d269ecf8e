package org.texnib.engines.garain;

import java.util.ArrayList;
import java.util.List;
import org.texnib.engines.internal.Inks;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.PenPath;

/**
 * One stroke as the classifiers see it (section III-A).
 *
 * @param chain the direction codes of equal parts of the stroke, for the first classifier
 * @param segments the sides of a polygon through its corners, for the second
 */
public record Trace(PenPath path, boolean isDot, ChainCode chain, List<Segment> segments) {
    /** In symbols. The directions of a smaller stroke are noise. */
    private static final double DOT = 0.13;

    /** How far the polygon may stray from the stroke, as a share of the stroke's size. */
    private static final double TOLERANCE = 0.035;

    /**
     * An observation.
     *
     * @param angle φ of equation 1
     * @param length δl of equation 3: a share of the whole stroke
     */
    public record Segment(double angle, double length) {}

    /** The strokes of ink whose symbols have a size of about 1. */
    public static List<Trace> of(Ink ink) {
        return ink.strokes().stream().map(Trace::of).toList();
    }

    /** The strokes of one symbol of any size. */
    public static List<Trace> ofGlyph(Ink glyph) {
        Ink ink = Inks.inSymbolUnits(glyph);
        double side = Math.max(ink.box().side(), 1);
        return of(ink.map(point -> new Point(point.x() / side, point.y() / side)));
    }

    static Trace of(Stroke stroke) {
        PenPath path = Inks.smoothed(stroke, ChainCode.LENGTH + 1);
        int[] codes = new int[ChainCode.LENGTH];
        if (path.box().side() < DOT || path.length() == 0) {
            // Every dot gets direction 0, leftwards, in which hardly anything else is written.
            return new Trace(path, true, ChainCode.of(codes), List.of(new Segment(0, 1)));
        }
        for (int i = 0; i < codes.length; i++) {
            codes[i] = direction(angle(path.x()[i + 1] - path.x()[i], path.y()[i + 1] - path.y()[i]));
        }
        List<Segment> sides = new ArrayList<>();
        addSides(path, 0, ChainCode.LENGTH, sides);
        return new Trace(path, false, ChainCode.of(codes), List.copyOf(sides));
    }

    /** Equation 1. */
    static double angle(double dx, double dy) {
        double length = Math.sqrt(dx * dx + dy * dy);
        double cosine = length == 0 ? 1 : Math.max(-1, Math.min(1, dx / length));
        return Math.PI - (dy < 0 ? -1 : 1) * StrictMath.acos(cosine);
    }

    /** Equation 2. */
    static int direction(double angle) {
        return ((int) (8 * angle / Math.PI) + 1) % 16 / 2;
    }

    public static Box box(List<Trace> traces) {
        return traces.stream().map(trace -> trace.path.box()).reduce(Box::union).orElseThrow();
    }

    /** The least distance between the points of two strokes. */
    double gapTo(Trace other) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= ChainCode.LENGTH; i += 2) {
            for (int j = 0; j <= ChainCode.LENGTH; j += 2) {
                double dx = path.x()[i] - other.path.x()[j];
                double dy = path.y()[i] - other.path.y()[j];
                least = Math.min(least, dx * dx + dy * dy);
            }
        }
        return Math.sqrt(least);
    }

    /** Divides at the point that makes the longest detour, as Douglas and Peucker do, until the parts are straight. */
    private static void addSides(PenPath path, int from, int to, List<Segment> sides) {
        double dx = path.x()[to] - path.x()[from];
        double dy = path.y()[to] - path.y()[from];
        double squared = dx * dx + dy * dy;
        double tolerance = TOLERANCE * path.box().side();
        double furthest = tolerance * tolerance;
        int corner = from;
        for (int i = from + 1; i < to; i++) {
            double x = path.x()[i] - path.x()[from];
            double y = path.y()[i] - path.y()[from];
            double along = squared == 0 ? 0 : Math.max(0, Math.min(1, (x * dx + y * dy) / squared));
            double off = (x - along * dx) * (x - along * dx) + (y - along * dy) * (y - along * dy);
            if (off > furthest) {
                furthest = off;
                corner = i;
            }
        }
        if (corner == from) {
            sides.add(new Segment(angle(dx, dy), (double) (to - from) / ChainCode.LENGTH));
        } else {
            addSides(path, from, corner, sides);
            addSides(path, corner, to, sides);
        }
    }
}
