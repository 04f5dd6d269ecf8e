package org.texnib.recognition.internal.classifier;

import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.network.PenPath;

/**
 * What the classifier sees of a symbol, whatever its size and place. Most of it is small bitmaps, which the order of
 * the strokes cannot change: the ink in four orientations, where and which way it bends, and where the dots are. The
 * rest is how the pen moved.
 */
public final class ShapeFeatures {
    private static final Bitmaps ORIENTATION = new Bitmaps(0, 4, 8);
    private static final Bitmaps BEND = ORIENTATION.next(2, 6);
    private static final Bitmaps MOTION = BEND.next(2, 6);
    private static final Bitmaps STARTS_ENDS_DOTS = MOTION.next(3, 5);
    private static final int PATH = STARTS_ENDS_DOTS.end();
    private static final int PATH_POINTS = 24;
    private static final int WHOLE = PATH + 3 * PATH_POINTS;
    private static final int COUNTED_STROKES = 6;

    /** How many numbers there are. */
    public static final int SIZE = WHOLE + 3 + COUNTED_STROKES;

    /** A stroke whose box is smaller than this share of the symbol counts partly as a dot. */
    private static final double LARGEST_DOT = 0.25;

    /** In sides. Keeps the aspect ratio of a perfect line finite, and equal to that of a nearly perfect one. */
    private static final double PEN_WIDTH = 0.04;

    private static final double ROOT_TWO = Math.sqrt(2);

    private ShapeFeatures() {}

    /** The features of ink that has a stroke; each is of the order of 1. */
    public static float[] of(Ink ink) {
        Outline outline = Outline.of(ink);
        float[] features = new float[SIZE];
        double length = 0;
        for (PenPath path : outline.paths()) {
            double dotness = Math.max(0, 1 - path.box().side() / LARGEST_DOT);
            drawLine(features, path, 1 - dotness);
            drawEnds(features, path, dotness);
            length += path.length();
        }
        // The root evens out the variance of full and nearly empty cells.
        for (int i = 0; i < PATH; i++) {
            features[i] = Math.copySign((float) Math.sqrt(Math.abs(features[i])), features[i]);
        }
        tracePath(features, outline);
        features[WHOLE] = (float) StrictMath.log((outline.width() + PEN_WIDTH) / (outline.height() + PEN_WIDTH));
        features[WHOLE + 1] = (float) Math.min(3, length / 4);
        features[WHOLE + 2] = outline.width() + outline.height() == 0 ? 1 : 0;
        features[WHOLE + 2 + Math.min(COUNTED_STROKES, outline.paths().size())] = 1;
        return features;
    }

    private static void drawLine(float[] features, PenPath path, double bendWeight) {
        double[] xs = path.x();
        double[] ys = path.y();
        double headingX = 0;
        double headingY = 0;
        for (int i = 1; i < xs.length; i++) {
            double dx = xs[i] - xs[i - 1];
            double dy = ys[i] - ys[i - 1];
            double step = Math.sqrt(dx * dx + dy * dy);
            if (step == 0) {
                continue;
            }
            double x = xs[i] - dx / 2;
            double y = ys[i] - dy / 2;
            // A step is the sum of one along an axis and one along a diagonal; both are counted in cells.
            double straight = Math.abs(Math.abs(dx) - Math.abs(dy)) * ORIENTATION.side;
            double diagonal = Math.min(Math.abs(dx), Math.abs(dy)) * ROOT_TWO * ORIENTATION.side;
            ORIENTATION.add(features, Math.abs(dx) > Math.abs(dy) ? 0 : 1, x, y, straight);
            ORIENTATION.add(features, dx * dy > 0 ? 2 : 3, x, y, diagonal);
            MOTION.add(features, 0, x, y, dx * MOTION.side / 2);
            MOTION.add(features, 1, x, y, dy * MOTION.side / 2);
            if (headingX != 0 || headingY != 0) {
                // Signed, so that tremor cancels; it points into the curve whichever way the pen ran.
                BEND.add(features, 0, xs[i - 1], ys[i - 1], (dx / step - headingX) * bendWeight);
                BEND.add(features, 1, xs[i - 1], ys[i - 1], (dy / step - headingY) * bendWeight);
            }
            headingX = dx / step;
            headingY = dy / step;
        }
    }

    private static void drawEnds(float[] features, PenPath path, double dotness) {
        int last = path.x().length - 1;
        STARTS_ENDS_DOTS.add(features, 0, path.x()[0], path.y()[0], 1);
        STARTS_ENDS_DOTS.add(features, 1, path.x()[last], path.y()[last], 1);
        STARTS_ENDS_DOTS.add(features, 2, path.x()[last / 2], path.y()[last / 2], 4 * dotness);
    }

    /** Evenly chosen points of all the strokes in turn, each with whether the pen was lifted since the one before. */
    private static void tracePath(float[] features, Outline outline) {
        long total = 0;
        for (PenPath path : outline.paths()) {
            total += path.x().length;
        }
        int stroke = 0;
        long passed = 0;
        for (int k = 0; k < PATH_POINTS; k++) {
            long wanted = (total - 1) * k / (PATH_POINTS - 1);
            while (wanted >= passed + outline.paths().get(stroke).x().length) {
                passed += outline.paths().get(stroke++).x().length;
                features[PATH + 3 * k + 2] = 1;
            }
            PenPath path = outline.paths().get(stroke);
            features[PATH + 3 * k] = (float) (2 * path.x()[(int) (wanted - passed)]);
            features[PATH + 3 * k + 1] = (float) (2 * path.y()[(int) (wanted - passed)]);
        }
    }

    /** A run of features that is some square bitmaps over the outline. */
    private record Bitmaps(int start, int count, int side) {
        int end() {
            return start + count * side * side;
        }

        Bitmaps next(int nextCount, int nextSide) {
            return new Bitmaps(end(), nextCount, nextSide);
        }

        /** Shares the amount among the four nearest cells. */
        void add(float[] features, int bitmap, double x, double y, double amount) {
            double column = cell(x);
            double row = cell(y);
            double right = column - (int) column;
            double lower = amount * (row - (int) row);
            double upper = amount - lower;
            int at = start + (bitmap * side + (int) row) * side + (int) column;
            features[at] += (float) (upper - upper * right);
            features[at + 1] += (float) (upper * right);
            features[at + side] += (float) (lower - lower * right);
            features[at + side + 1] += (float) (lower * right);
        }

        private double cell(double coordinate) {
            double cell = (coordinate + 0.5) * (side - 1);
            double last = side - 1 - 1e-9;
            return cell < 0 ? 0 : cell > last ? last : cell;
        }
    }
}
