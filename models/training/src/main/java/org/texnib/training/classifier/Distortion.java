package org.texnib.training.classifier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Makes another plausible writing of a glyph. Sizes are in sides of its box, and spreads are standard deviations. */
final class Distortion {
    private static final double TURN = 0.06;
    private static final double SLANT = 0.13;
    private static final double STRETCH = 0.17;
    private static final double WARP = 0.13;
    private static final double STROKE_SHIFT = 0.02;
    private static final double STROKE_WARP = 0.06;
    private static final double HOOK = 0.04;

    private static final double SHUFFLED = 0.25;
    private static final double REVERSED = 0.07;
    private static final double HOOKED = 0.12;
    private static final double JOINED = 0.15;
    private static final double COARSE = 0.3;

    /** Writers in a hurry leave the pen down across a gap this small. */
    private static final double JOINABLE_GAP = 0.25;

    private final RandomGenerator random;

    Distortion(RandomGenerator random) {
        this.random = random;
    }

    Ink apply(Ink ink) {
        Box box = ink.box();
        if (box.side() == 0) {
            return ink;
        }
        Ink unit = ink.map(p -> new Point((p.x() - box.centreX()) / box.side(), (p.y() - box.centreY()) / box.side()));
        List<Stroke> strokes = new ArrayList<>();
        for (Stroke stroke : unit.strokes()) {
            Stroke changed = varied(stroke, unit.strokes().size() > 1);
            int last = strokes.size() - 1;
            if (last >= 0 && chance(JOINED) && isJoinable(strokes.get(last), changed)) {
                List<Point> points = new ArrayList<>(strokes.remove(last).points());
                points.addAll(changed.points());
                changed = new Stroke(points);
            }
            strokes.add(changed);
        }
        for (int i = chance(SHUFFLED) ? strokes.size() - 1 : 0; i > 0; i--) {
            Collections.swap(strokes, i, random.nextInt(i + 1));
        }
        Ink warped = warped(new Ink(strokes));
        return chance(COARSE) ? coarse(warped, random.nextDouble(10, 45), random.nextInt(6, 13)) : warped;
    }

    /** The glyph as a window system delivers it: whole pixels, so many to its longer side, and few points a stroke. */
    static Ink coarse(Ink ink, double pixels, int pointsPerStroke) {
        double scale = pixels / Math.max(ink.box().side(), Double.MIN_NORMAL * pixels);
        Box box = ink.box();
        List<Stroke> strokes = new ArrayList<>();
        for (Stroke stroke : ink.strokes()) {
            int count = Math.min(pointsPerStroke, stroke.points().size());
            List<Point> points = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                Point point = stroke.points().get(i * (stroke.points().size() - 1) / Math.max(1, count - 1));
                points.add(new Point(
                        Math.rint((point.x() - box.left()) * scale), Math.rint((point.y() - box.top()) * scale)));
            }
            strokes.add(new Stroke(points));
        }
        return new Ink(strokes);
    }

    private Stroke varied(Stroke stroke, boolean oneOfSeveral) {
        List<Point> points = new ArrayList<>(stroke.points());
        if (chance(REVERSED)) {
            Collections.reverse(points);
        }
        if (chance(HOOKED)) {
            points.add(0, near(points.get(0)));
        }
        if (chance(HOOKED)) {
            points.add(near(points.get(points.size() - 1)));
        }
        if (!oneOfSeveral) {
            return new Stroke(points);
        }
        Box box = stroke.box();
        double[] k = gaussians(4, STROKE_WARP);
        double[] shift = gaussians(2, STROKE_SHIFT);
        return new Stroke(points).map(p -> {
            double x = p.x() - box.centreX();
            double y = p.y() - box.centreY();
            return new Point(p.x() + shift[0] + k[0] * x + k[1] * y, p.y() + shift[1] + k[2] * x + k[3] * y);
        });
    }

    /** A linear map, and a cubic one that bends lines and moves the waist of the glyph. */
    private Ink warped(Ink ink) {
        double turn = random.nextGaussian(0, TURN);
        double slant = random.nextGaussian(0, SLANT);
        double stretch = StrictMath.exp(random.nextGaussian(0, STRETCH));
        double[] k = gaussians(10, WARP);
        return ink.map(p -> {
            double x = p.x();
            double y = p.y();
            double u = x + (k[0] * x + k[1] * y) * x + k[2] * y * y + 2 * (k[3] * x * x * x + k[4] * y * y * y);
            double v = y + (k[5] * y + k[6] * x) * y + k[7] * x * x + 2 * (k[8] * y * y * y + k[9] * x * x * x);
            return new Point(stretch * u + (slant - turn) * v, v + turn * u);
        });
    }

    private static boolean isJoinable(Stroke first, Stroke second) {
        Point end = first.points().get(first.points().size() - 1);
        return end.distanceTo(second.points().get(0)) < JOINABLE_GAP
                && Math.min(first.box().side(), second.box().side()) > JOINABLE_GAP;
    }

    private Point near(Point point) {
        return new Point(random.nextGaussian(point.x(), HOOK), random.nextGaussian(point.y(), HOOK));
    }

    private double[] gaussians(int count, double spread) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextGaussian(0, spread);
        }
        return values;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
