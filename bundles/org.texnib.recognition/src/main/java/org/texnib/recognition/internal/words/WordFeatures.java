package org.texnib.recognition.internal.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/**
 * What the word network sees: the pen's path at even steps, with its moves through the air, cut into overlapping
 * frames. Strokes are taken from left to right, so the order of writing does not matter. The unit of length is the
 * standard deviation of the ink's height.
 */
public final class WordFeatures {
    private static final int CHANNELS = 8;
    private static final int POINTS_IN_FRAME = 12;

    /** The numbers in a frame. */
    public static final int COUNT = CHANNELS * POINTS_IN_FRAME;

    /** Points from one frame to the next. A letter takes about five frames. */
    private static final int STRIDE = 4;

    private static final double STEP = 0.4;

    /** Flat ink has no height to speak of, so these bound its path and its width, in units. */
    private static final double LONGEST = 220;

    private static final double WIDEST = 70;

    /** The width of the columns in which a point looks for ink over and under it. */
    private static final double COLUMN = 0.5;

    private final double[] xs;
    private final double[] ys;
    private final double[] along;

    /** Whether the pen comes to each point through the air. */
    private final boolean[] lifted;

    private WordFeatures(List<Stroke> strokes) {
        int count =
                strokes.stream().mapToInt(stroke -> stroke.points().size() + 1).sum();
        xs = new double[count];
        ys = new double[count];
        along = new double[count];
        lifted = new boolean[count];
        int at = 0;
        for (Stroke stroke : strokes) {
            lifted[at] = at > 0;
            // The first point comes twice, and the pen rests between the two, so that a dot has a length.
            add(at++, stroke.points().get(0));
            for (Point point : stroke.points()) {
                add(at++, point);
            }
        }
    }

    /** At least two frames, for one stroke or more. */
    public static float[][] of(List<Stroke> strokes) {
        return frames(new WordFeatures(leftToRight(strokes)).channels());
    }

    /** For each frame, the point of the ink that the pen has last reached at its middle. */
    public static List<Point> middles(List<Stroke> strokes) {
        WordFeatures scaled = new WordFeatures(leftToRight(strokes));
        WordFeatures written = new WordFeatures(leftToRight(strokes));
        int points = scaled.channels().length / CHANNELS;
        double[] along = scaled.along;
        List<Point> middles = new ArrayList<>();
        for (int p = STRIDE / 2, i = 0; p < points; p += STRIDE) {
            while (i + 1 < along.length && along[i + 1] <= along[along.length - 1] * p / (points - 1)) {
                i++;
            }
            middles.add(new Point(written.xs[i], written.ys[i]));
        }
        return middles;
    }

    private static List<Stroke> leftToRight(List<Stroke> strokes) {
        record Placed(Stroke stroke, double left) {}
        return strokes.stream()
                .map(stroke -> new Placed(stroke, stroke.box().left()))
                .sorted(Comparator.comparingDouble(Placed::left))
                .map(Placed::stroke)
                .toList();
    }

    private void add(int at, Point point) {
        xs[at] = point.x();
        ys[at] = point.y();
        if (at > 0) {
            double dx = xs[at] - xs[at - 1];
            double dy = ys[at] - ys[at - 1];
            along[at] = along[at - 1] + Math.sqrt(dx * dx + dy * dy);
        }
    }

    private float[] channels() {
        int last = along.length - 1;
        double left = Arrays.stream(xs).min().orElseThrow();
        double width = Arrays.stream(xs).max().orElseThrow() - left;
        double middle = moment(ys[0], 1) + ys[0];
        double unit = Math.max(Math.sqrt(moment(middle, 2)), Math.max(along[last] / LONGEST, width / WIDEST));
        unit = unit > 0 ? unit : 1;
        double rests = 0;
        for (int i = 0; i <= last; i++) {
            rests += i == 1 || i > 0 && lifted[i - 1] ? STEP : 0;
            along[i] = along[i] / unit + rests;
            xs[i] = (xs[i] - left) / unit;
            ys[i] = (ys[i] - middle) / unit;
        }
        int count = STRIDE * (int) Math.max(2, Math.round(along[last] / STEP / STRIDE));
        double[] x = new double[count];
        double[] y = new double[count];
        boolean[] air = new boolean[count];
        for (int p = 0, i = 1; p < count; p++) {
            double at = along[last] * p / (count - 1);
            while (i < last && along[i] < at) {
                i++;
            }
            double share = along[i] > along[i - 1] ? (at - along[i - 1]) / (along[i] - along[i - 1]) : 0;
            x[p] = xs[i - 1] + share * (xs[i] - xs[i - 1]);
            y[p] = ys[i - 1] + share * (ys[i] - ys[i - 1]);
            air[p] = lifted[i];
        }
        return channels(x, y, air, (int) (width / unit / COLUMN) + 2);
    }

    /** The mean, along the path, of a power of the height over a level. */
    private double moment(double level, int power) {
        double sum = 0;
        for (int i = 1; i < along.length; i++) {
            double a = ys[i - 1] - level;
            double b = ys[i] - level;
            sum += (along[i] - along[i - 1]) * (power == 1 ? (a + b) / 2 : (a * a + a * b + b * b) / 3);
        }
        return sum == 0 ? 0 : sum / along[along.length - 1];
    }

    private static float[] channels(double[] x, double[] y, boolean[] air, int columns) {
        double[] tops = new double[columns];
        double[] bottoms = new double[columns];
        Arrays.fill(tops, Double.POSITIVE_INFINITY);
        Arrays.fill(bottoms, Double.NEGATIVE_INFINITY);
        for (int p = 0; p < x.length; p++) {
            int column = (int) (x[p] / COLUMN);
            for (int c = Math.max(0, column - 1); !air[p] && c <= Math.min(columns - 1, column + 1); c++) {
                tops[c] = Math.min(tops[c], y[p]);
                bottoms[c] = Math.max(bottoms[c], y[p]);
            }
        }
        float[] values = new float[x.length * CHANNELS];
        double furthest = 0;
        for (int p = 0, at = 0; p < x.length; p++) {
            int before = Math.max(0, p - 1);
            int after = Math.min(x.length - 1, p + 1);
            int column = (int) (x[p] / COLUMN);
            double turn = (x[p] - x[before]) * (y[after] - y[p]) - (y[p] - y[before]) * (x[after] - x[p]);
            furthest = Math.max(furthest, x[p]);
            values[at++] = (float) ((x[after] - x[before]) / (2 * STEP));
            values[at++] = (float) ((y[after] - y[before]) / (2 * STEP));
            values[at++] = (float) (2 * turn / (STEP * STEP));
            values[at++] = (float) (0.7 * y[p]);
            values[at++] = air[p] ? 1.5f : 0;
            values[at++] = squashed(furthest - x[p]);
            values[at++] = squashed(y[p] - tops[column]);
            values[at++] = squashed(bottoms[column] - y[p]);
        }
        return values;
    }

    private static float squashed(double distance) {
        return distance > 0 ? (float) (2 * distance / (distance + 2)) : 0;
    }

    private static float[][] frames(float[] channels) {
        float[][] frames = new float[channels.length / CHANNELS / STRIDE][COUNT];
        for (int f = 0; f < frames.length; f++) {
            int start = (f * STRIDE - (POINTS_IN_FRAME - STRIDE) / 2) * CHANNELS;
            int from = Math.max(0, start);
            System.arraycopy(channels, from, frames[f], from - start, Math.min(channels.length, start + COUNT) - from);
        }
        return frames;
    }
}
