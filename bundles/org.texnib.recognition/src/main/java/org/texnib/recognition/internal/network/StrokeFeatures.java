package org.texnib.recognition.internal.network;

import java.util.Arrays;
import java.util.List;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;

/**
 * What the stroke network is shown, in training and in recognition alike. Lengths are in units of the typical stroke,
 * and every feature is continuous in the ink, so moving or scaling the ink changes nothing.
 *
 * @param windows for each stroke, {@link #WINDOWS} overlapping pieces of its path
 * @param wholes for each stroke, its size, its height on the line and a coarse picture of it
 * @param pairs one array a feature; the ordered pair (i, j) is at {@code i * n + j}
 */
public record StrokeFeatures(float[][][] windows, float[][] wholes, float[][] pairs) {
    public static final int WINDOWS = 7;
    public static final int PAIR = PairFeatures.COUNT;

    static final int POINTS = 32;
    private static final int WINDOW_POINTS = 8;
    private static final int CHANNELS = 6;
    private static final int GRID = 4;
    private static final int ORIENTATIONS = 4;
    private static final int MEASURES = 7;

    public static final int WINDOW = WINDOW_POINTS * CHANNELS;
    public static final int WHOLE = MEASURES + GRID * GRID * ORIENTATIONS;

    /** The features of ink that has at least one stroke. */
    public static StrokeFeatures of(Ink written) {
        Ink ink = SparseInk.rounded(written);
        List<PenPath> paths =
                ink.strokes().stream().map(s -> PenPath.of(s, POINTS)).toList();
        Scale scale = Scale.of(paths.stream().map(PenPath::box).toList(), ink.box());
        double unit = scale.unit();
        float[][][] windows = new float[paths.size()][WINDOWS][];
        float[][] wholes = new float[paths.size()][];
        int stride = (POINTS - WINDOW_POINTS) / (WINDOWS - 1) * CHANNELS;
        for (int i = 0; i < paths.size(); i++) {
            float[] shape = shape(paths.get(i), unit);
            Arrays.setAll(windows[i], w -> Arrays.copyOfRange(shape, w * stride, w * stride + WINDOW));
            wholes[i] = whole(paths.get(i), shape, unit, scale.middle());
        }
        return new StrokeFeatures(windows, wholes, PairFeatures.of(paths, unit));
    }

    /** Nearly the identity near 0 and nearly a logarithm far from it, from exact square roots alone. */
    public static float squash(double value) {
        return Math.copySign(2 * ((float) Math.sqrt((float) Math.sqrt((float) (1 + 2 * Math.abs(value)))) - 1), (float)
                value);
    }

    static float logSize(double size, double unit) {
        return (float) StrictMath.log(size / unit + 0.05);
    }

    /** For each point: its place in the stroke's own box, the heading, and the change of heading. */
    private static float[] shape(PenPath path, double unit) {
        Box box = path.box();
        double scale = 2 / (box.side() + 0.1 * unit);
        float[] shape = new float[POINTS * CHANNELS];
        for (int k = 0; k < POINTS; k++) {
            int before = Math.max(k - 1, 0);
            int after = Math.min(k + 1, POINTS - 1);
            double dx = path.x()[after] - path.x()[before];
            double dy = path.y()[after] - path.y()[before];
            // The extra length fades the heading of a dot, which is only the jitter of the pen.
            double length = Math.sqrt(dx * dx + dy * dy) + 0.004 * unit;
            shape[k * CHANNELS] = (float) ((path.x()[k] - box.centreX()) * scale);
            shape[k * CHANNELS + 1] = (float) ((path.y()[k] - box.centreY()) * scale);
            shape[k * CHANNELS + 2] = (float) (dx / length);
            shape[k * CHANNELS + 3] = (float) (dy / length);
        }
        for (int k = 0; k < POINTS; k++) {
            int before = Math.max(k - 1, 0) * CHANNELS;
            int after = Math.min(k + 1, POINTS - 1) * CHANNELS;
            shape[k * CHANNELS + 4] = shape[after + 2] - shape[before + 2];
            shape[k * CHANNELS + 5] = shape[after + 3] - shape[before + 3];
        }
        return shape;
    }

    private static float[] whole(PenPath path, float[] shape, double unit, double middle) {
        Box box = path.box();
        float[] whole = new float[WHOLE];
        whole[0] = logSize(box.width(), unit);
        whole[1] = logSize(box.height(), unit);
        whole[2] = logSize(path.length(), unit);
        whole[3] = squash((box.centreY() - middle) / unit);
        whole[4] = squash((box.top() - middle) / unit);
        whole[5] = squash((box.bottom() - middle) / unit);
        whole[6] = squash(path.length() / (box.side() + 0.1 * unit) - 1);
        for (int k = 0; k < POINTS; k++) {
            draw(whole, shape, k * CHANNELS);
        }
        for (int i = MEASURES; i < WHOLE; i++) {
            whole[i] = (float) (Math.sqrt(whole[i] + 0.04) - 0.2);
        }
        return whole;
    }

    /** Adds one point to the picture, which does not show where the pen started or which way it went. */
    private static void draw(float[] whole, float[] shape, int at) {
        float dx = shape[at + 2];
        float dy = shape[at + 3];
        float level = dx * dx - dy * dy;
        float slanted = 2 * dx * dy;
        float column = (shape[at] + 1) / 2 * (GRID - 1);
        float row = (shape[at + 1] + 1) / 2 * (GRID - 1);
        int left = Math.max(0, Math.min((int) column, GRID - 2));
        int top = Math.max(0, Math.min((int) row, GRID - 2));
        for (int r = top; r <= top + 1; r++) {
            for (int c = left; c <= left + 1; c++) {
                float share = Math.max(0, (1 - Math.abs(row - r)) * (1 - Math.abs(column - c)));
                int cell = MEASURES + (r * GRID + c) * ORIENTATIONS;
                whole[cell + (level > 0 ? 0 : 1)] += share * Math.abs(level);
                whole[cell + (slanted > 0 ? 2 : 3)] += share * Math.abs(slanted);
            }
        }
    }
}
