package org.texnib.recognition.internal.network;

import static org.texnib.recognition.internal.network.StrokeFeatures.squash;

import java.util.Arrays;
import java.util.List;
import org.texnib.recognition.ink.Box;

/** How each stroke lies to each other, in space and in time. */
final class PairFeatures {
    static final int COUNT = 44;

    /** Points of a path that distances are measured between. */
    private static final int PROBES = 9;

    private static final int LAST = StrokeFeatures.POINTS - 1;

    private final List<PenPath> paths;
    private final double unit;
    private final int count;
    private final float[][] features;
    private final float[][] probeX;
    private final float[][] probeY;
    private final float[] logWidth;
    private final float[] logHeight;
    private final double[] rank;
    private final float[] gap;
    private final float[] touchAlong;
    private int pair;
    private int feature;

    private PairFeatures(List<PenPath> paths, double unit) {
        this.paths = paths;
        this.unit = unit;
        count = paths.size();
        features = new float[COUNT][count * count];
        probeX = new float[count][PROBES];
        probeY = new float[count][PROBES];
        logWidth = new float[count];
        logHeight = new float[count];
        rank = new double[count];
        gap = new float[count * count];
        touchAlong = new float[count * count];
    }

    static float[][] of(List<PenPath> paths, double unit) {
        PairFeatures pairs = new PairFeatures(paths, unit);
        for (int i = 0; i < pairs.count; i++) {
            pairs.measureStroke(i);
            for (int j = 0; j < i; j++) {
                pairs.measureGap(i, j);
            }
        }
        for (int i = 0; i < pairs.count; i++) {
            pairs.describeFrom(i);
        }
        return pairs.features;
    }

    private void measureStroke(int i) {
        PenPath path = paths.get(i);
        Box origin = paths.get(0).box();
        for (int k = 0; k < PROBES; k++) {
            int point = Math.round((float) k * LAST / (PROBES - 1));
            probeX[i][k] = (float) ((path.x()[point] - origin.left()) / unit);
            probeY[i][k] = (float) ((path.y()[point] - origin.top()) / unit);
        }
        logWidth[i] = StrokeFeatures.logSize(path.box().width(), unit);
        logHeight[i] = StrokeFeatures.logSize(path.box().height(), unit);
        // A soft count of the strokes that start further left.
        for (PenPath other : paths) {
            rank[i] += Math.max(
                    0, Math.min(1, 0.5 + 2 * (path.box().left() - other.box().left()) / unit));
        }
    }

    /** The least distance, and softly where along each stroke it occurs. */
    private void measureGap(int i, int j) {
        float least = Float.MAX_VALUE;
        double total = 0;
        double alongI = 0;
        double alongJ = 0;
        for (int a = 0; a < PROBES; a++) {
            for (int b = 0; b < PROBES; b++) {
                float dx = probeX[i][a] - probeX[j][b];
                float dy = probeY[i][a] - probeY[j][b];
                float squared = dx * dx + dy * dy;
                least = squared < least ? squared : least;
                float weight = 1 / ((squared + 0.01f) * (squared + 0.01f));
                total += weight;
                alongI += weight * a;
                alongJ += weight * b;
            }
        }
        gap[i * count + j] = (float) Math.sqrt(least);
        gap[j * count + i] = gap[i * count + j];
        touchAlong[i * count + j] = (float) (2 * alongI / total / (PROBES - 1) - 1);
        touchAlong[j * count + i] = (float) (2 * alongJ / total / (PROBES - 1) - 1);
    }

    private void describeFrom(int i) {
        float[] gaps = Arrays.copyOfRange(gap, i * count, (i + 1) * count);
        float nearest = Float.MAX_VALUE;
        for (int j = 0; j < count; j++) {
            nearest = j == i ? nearest : Math.min(nearest, gaps[j]);
        }
        PenPath from = paths.get(i);
        double ownSize = from.box().side() + 0.1 * unit;
        for (int j = 0; j < count; j++) {
            PenPath to = paths.get(j);
            pair = i * count + j;
            feature = 0;
            putBoxes(from.box(), to.box(), 2 / unit);
            putBoxes(from.box(), to.box(), 1 / ownSize);
            put(logWidth[j] - logWidth[i]);
            put(logHeight[j] - logHeight[i]);
            putOverlap(from.box(), to.box());
            put(squash(4 * gaps[j]));
            put(squash(2 * gaps[j] * unit / ownSize));
            put(j == i ? 0 : squash(4 * (gaps[j] - nearest)));
            put(touchAlong[pair]);
            put(touchAlong[j * count + i]);
            put(squash(rank[j] - rank[i]));
            put(squash(2 * (to.x()[0] - from.x()[LAST]) / unit));
            put(squash(2 * (to.y()[0] - from.y()[LAST]) / unit));
            put(squash(2 * (to.x()[LAST] - from.x()[0]) / unit));
            put(squash(2 * (to.y()[LAST] - from.y()[0]) / unit));
            put(squash(j - i));
            for (int lag = -2; lag <= 2; lag++) {
                put(j - i == lag ? 1 : 0);
            }
        }
    }

    private void putBoxes(Box from, Box to, double scale) {
        put(squash((to.left() - from.left()) * scale));
        put(squash((to.top() - from.top()) * scale));
        put(squash((to.right() - from.right()) * scale));
        put(squash((to.bottom() - from.bottom()) * scale));
        put(squash((to.left() - from.right()) * scale));
        put(squash((to.top() - from.bottom()) * scale));
        put(squash((to.right() - from.left()) * scale));
        put(squash((to.bottom() - from.top()) * scale));
        put(squash((to.centreX() - from.centreX()) * scale));
        put(squash((to.centreY() - from.centreY()) * scale));
    }

    /** The share of each box that the other one spans, across and down; then the direction between them. */
    private void putOverlap(Box from, Box to) {
        double margin = 0.1 * unit;
        double across = Math.max(0, Math.min(from.right(), to.right()) - Math.max(from.left(), to.left()) + margin);
        double down = Math.max(0, Math.min(from.bottom(), to.bottom()) - Math.max(from.top(), to.top()) + margin);
        put((float) (across / (from.width() + margin)));
        put((float) (across / (to.width() + margin)));
        put((float) (down / (from.height() + margin)));
        put((float) (down / (to.height() + margin)));
        double dx = to.centreX() - from.centreX();
        double dy = to.centreY() - from.centreY();
        double distance = Math.sqrt(dx * dx + dy * dy) + margin;
        put((float) (dx / distance));
        put((float) (dy / distance));
    }

    private void put(float value) {
        features[feature++][pair] = value;
    }
}
