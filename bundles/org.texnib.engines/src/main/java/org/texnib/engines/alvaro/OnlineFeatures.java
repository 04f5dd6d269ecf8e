package org.texnib.engines.alvaro;

import java.util.Arrays;
import java.util.List;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.network.PenPath;

/**
 * The seven on-line features of section 4.2: position, normalised first and second derivatives, and curvature. The
 * paper takes every point of the pen; here a fixed number is spread along the strokes, which makes training affordable.
 */
final class OnlineFeatures {
    static final int SIZE = 7;
    static final int FRAMES = 18;

    /** Points of the path from one frame to the next. */
    private static final int STEP = 4;

    /** These bring the features to a spread of about 1. */
    private static final double POSITION_GAIN = 4;

    private static final double DIRECTION_GAIN = 1.4;
    private static final double BEND_GAIN = 2;

    private OnlineFeatures() {}

    /**
     * The frames of a symbol of at most {@link #FRAMES} strokes.
     *
     * @param leastSide a smaller symbol is not enlarged any further
     */
    static float[][] of(Ink symbol, double leastSide) {
        Box box = symbol.box();
        double side = Math.max(box.side(), leastSide);
        int[] shares = shares(symbol, side);
        float[][] frames = new float[FRAMES][];
        int next = 0;
        for (int s = 0; s < shares.length; s++) {
            PenPath path = PenPath.of(symbol.strokes().get(s), STEP * shares[s] + 1);
            for (int f = 0; f < shares[s]; f++) {
                frames[next++] = frame(path, STEP * f + STEP / 2, box, side);
            }
        }
        return frames;
    }

    /** Frames for each stroke: one, and the rest by length. */
    private static int[] shares(Ink symbol, double side) {
        List<Double> lengths = symbol.strokes().stream()
                .map(stroke -> PenPath.of(stroke, 2).length() + side / 20)
                .toList();
        int[] shares = new int[lengths.size()];
        Arrays.fill(shares, 1);
        for (int given = shares.length; given < FRAMES; given++) {
            int neediest = 0;
            for (int s = 1; s < shares.length; s++) {
                if (lengths.get(s) / shares[s] > lengths.get(neediest) / shares[neediest]) {
                    neediest = s;
                }
            }
            shares[neediest]++;
        }
        return shares;
    }

    private static float[] frame(PenPath path, int at, Box box, double side) {
        double[] along = direction(path, at - STEP / 2, at + STEP / 2);
        double[] before = direction(path, Math.max(0, at - STEP), at);
        double[] after = direction(path, at, Math.min(path.x().length - 1, at + STEP));
        double bendX = after[0] - before[0];
        double bendY = after[1] - before[1];
        return new float[] {
            (float) (POSITION_GAIN * (path.x()[at] - box.centreX()) / side),
            (float) (POSITION_GAIN * (path.y()[at] - box.centreY()) / side),
            (float) (DIRECTION_GAIN * along[0]),
            (float) (DIRECTION_GAIN * along[1]),
            (float) (BEND_GAIN * bendX),
            (float) (BEND_GAIN * bendY),
            // Curvature is (x'y'' - y'x'') / |v|^3, and the speed is normalised to 1.
            (float) (BEND_GAIN * (along[0] * bendY - along[1] * bendX))
        };
    }

    private static double[] direction(PenPath path, int from, int to) {
        double dx = path.x()[to] - path.x()[from];
        double dy = path.y()[to] - path.y()[from];
        double length = Math.sqrt(dx * dx + dy * dy);
        return length > 0 ? new double[] {dx / length, dy / length} : new double[2];
    }
}
