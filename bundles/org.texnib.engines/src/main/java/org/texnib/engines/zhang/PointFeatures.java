package org.texnib.engines.zhang;

import java.util.List;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.PenPath;

/**
 * The five features of Section 4.3: sine and cosine of the direction θ, sine and cosine of the turn φ, and pen down.
 *
 * <p>A stroke is resampled to 10 l/d points, as in the paper, but to save time only every second one is fed to the
 * network, and fewer still in the air. The count of points then no longer tells a length, so the direction is
 * multiplied by the length of the step, which is about 1.
 */
public final class PointFeatures {
    public static final int COUNT = 5;

    private static final Sampling ON_PAPER = new Sampling(5, 3, 20, 1);
    private static final Sampling IN_AIR = new Sampling(2.5, 2, 6, -1);

    /** A longer step says no more than "far". */
    private static final double LONGEST_STEP = 4;

    private record Sampling(double pointsPerUnit, int fewest, int most, float pen) {}

    private final Ink ink;
    private final double unit;

    /** Measures lengths in that unit, the paper's d. */
    public PointFeatures(Ink ink, double unit) {
        this.ink = ink;
        this.unit = unit;
    }

    public PointFeatures(Ink ink) {
        this(ink, unitOf(ink));
    }

    /** The average diagonal of the strokes' boxes; 1 if they are all dots. */
    public static double unitOf(Ink ink) {
        double sum = 0;
        for (Stroke stroke : ink.strokes()) {
            Box box = stroke.box();
            sum += Math.sqrt(box.width() * box.width() + box.height() * box.height());
        }
        return sum > 0 ? sum / ink.strokes().size() : 1;
    }

    /** For a node, the points of its stroke; for an edge, those of the line from one's end to the other's start. */
    float[][] of(Element element) {
        Stroke from = ink.strokes().get(element.from());
        if (element.isNode()) {
            return along(from, ON_PAPER);
        }
        Point lifted = from.points().get(from.points().size() - 1);
        Point landed = ink.strokes().get(element.to()).points().get(0);
        return along(new Stroke(List.of(lifted, landed)), IN_AIR);
    }

    private float[][] along(Stroke stroke, Sampling sampling) {
        double step = unit / sampling.pointsPerUnit;
        long wanted = Math.round(PenPath.of(stroke, 2).length() / step);
        float[][] features = new float[(int) Math.max(sampling.fewest, Math.min(sampling.most, wanted))][];
        PenPath path = PenPath.of(stroke, 2 * features.length + 1);
        for (int i = 0; i < features.length; i++) {
            features[i] = at(path, 2 * i + 1, step, sampling.pen);
        }
        return features;
    }

    private static float[] at(PenPath path, int point, double step, float pen) {
        double inX = path.x()[point] - path.x()[point - 1];
        double inY = path.y()[point] - path.y()[point - 1];
        double outX = path.x()[point + 1] - path.x()[point];
        double outY = path.y()[point + 1] - path.y()[point];
        double across = inX + outX;
        double down = inY + outY;
        double scale = Math.max(step, Math.sqrt(across * across + down * down) / LONGEST_STEP);
        double lengths = Math.sqrt((inX * inX + inY * inY) * (outX * outX + outY * outY));
        double sine = lengths > 0 ? (inX * outY - inY * outX) / lengths : 0;
        double cosine = lengths > 0 ? (inX * outX + inY * outY) / lengths : 1;
        return new float[] {(float) (down / scale), (float) (across / scale), (float) sine, (float) cosine, pen};
    }
}
