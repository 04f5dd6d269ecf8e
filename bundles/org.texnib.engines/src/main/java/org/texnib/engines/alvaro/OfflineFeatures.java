package org.texnib.engines.alvaro;

import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/**
 * The nine off-line features of section 4.2, for columns of the symbol's image. The paper takes every column; here a
 * fixed number is spread across the image, which makes training affordable. A column is the bits of a long, top first.
 */
final class OfflineFeatures {
    static final int SIZE = 9;
    static final int FRAMES = 14;

    private static final int HEIGHT = 40;
    private static final int WIDEST = 5 * HEIGHT;

    /** A narrow symbol gets a margin, so that its columns show that it is narrow. */
    private static final int NARROWEST = HEIGHT / 2;

    /** What smoothing adds on each side. */
    private static final int RIM = 1;

    /** The slope of a contour is taken over this many columns each way. */
    private static final int REACH = 2;

    private OfflineFeatures() {}

    /**
     * The frames of a symbol.
     *
     * @param leastSide a smaller symbol is not enlarged any further
     */
    static float[][] of(Ink symbol, double leastSide) {
        long[] image = smoothed(drawn(symbol, leastSide));
        float[][] frames = new float[FRAMES][];
        for (int f = 0; f < FRAMES; f++) {
            frames[f] = frame(image, (2 * f + 1) * image.length / (2 * FRAMES));
        }
        return frames;
    }

    private static long[] drawn(Ink symbol, double leastSide) {
        Box box = symbol.box();
        double tall = Math.max(box.height(), box.side() < leastSide ? leastSide - box.width() : 0);
        double pixel = Math.max(tall / (HEIGHT - 2 * RIM - 1), box.width() / (WIDEST - 2 * RIM - 1));
        int width = Math.max(NARROWEST, (int) Math.ceil(box.width() / pixel) + 2 * RIM + 1);
        long[] image = new long[width];
        for (Stroke stroke : symbol.strokes()) {
            Point from = stroke.points().get(0);
            for (Point to : stroke.points()) {
                int steps = 1 + (int) (from.distanceTo(to) / pixel);
                for (int i = 1; i <= steps; i++) {
                    double x = from.x() + (to.x() - from.x()) * i / steps - box.centreX();
                    double y = from.y() + (to.y() - from.y()) * i / steps - box.centreY();
                    image[(int) (x / pixel + width / 2.0)] |= 1L << (int) (y / pixel + HEIGHT / 2.0);
                }
                from = to;
            }
        }
        return image;
    }

    /** A 3 by 3 mean filter after which all that is not white is black: every pixel blackens its neighbours. */
    private static long[] smoothed(long[] image) {
        long[] smoothed = new long[image.length];
        for (int x = 0; x < image.length; x++) {
            long near = column(image, x - 1) | image[x] | column(image, x + 1);
            smoothed[x] = near | near << 1 | near >>> 1;
        }
        return smoothed;
    }

    /** Positions run from -1 at the top to 1 at the bottom; the other factors bring the spreads near 1. */
    private static float[] frame(long[] image, int x) {
        long column = image[x];
        int black = Long.bitCount(column);
        if (black == 0) {
            return new float[] {-1.5f, 0, -1, 0, 0, 0, 0, -2, -1.5f};
        }
        double sum = 0;
        double squares = 0;
        for (long bits = column; bits != 0; bits &= bits - 1) {
            double y = position(Long.numberOfTrailingZeros(bits));
            sum += y;
            squares += y * y;
        }
        long before = column(image, x - REACH) == 0 ? column : image[x - REACH];
        long after = column(image, x + REACH) == 0 ? column : image[x + REACH];
        return new float[] {
            black / 8f - 1.5f,
            (float) (2 * sum / black),
            (float) (3 * squares / black - 1),
            (float) (2 * position(top(column))),
            (float) (2 * position(bottom(column))),
            orientation(top(after) - top(before)),
            orientation(bottom(after) - bottom(before)),
            1.5f * Long.bitCount(column & ~(column << 1)) - 2,
            3f * black / (bottom(column) - top(column) + 1) - 1.5f
        };
    }

    /** Twice the sine of the contour's angle. */
    private static float orientation(int rise) {
        return (float) (2 * rise / Math.sqrt(rise * rise + 4 * REACH * REACH));
    }

    private static double position(int row) {
        return (2.0 * row + 1) / HEIGHT - 1;
    }

    private static int top(long column) {
        return Long.numberOfTrailingZeros(column);
    }

    private static int bottom(long column) {
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(column);
    }

    private static long column(long[] image, int x) {
        return x < 0 || x >= image.length ? 0 : image[x];
    }
}
