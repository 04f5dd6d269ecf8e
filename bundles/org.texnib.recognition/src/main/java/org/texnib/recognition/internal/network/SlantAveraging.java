package org.texnib.recognition.internal.network;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;

/** The curves of sparse ink are guessed, so the network looks at it three times, and is believed a little less. */
public final class SlantAveraging {
    private static final double STRETCH = 1.15;
    private static final double SLANT = 0.08;
    private static final float TRUST = 0.85f;

    private SlantAveraging() {}

    /** For other ink these are the network's own scores. */
    public static StrokeScores of(Ink ink, StrokeNetwork network) {
        if (!SparseInk.isSparse(ink)) {
            return network.score(ink);
        }
        List<StrokeScores> looks = DoubleStream.of(-1, 0, 1)
                .mapToObj(way -> network.score(leaning(ink, way)))
                .toList();
        return new StrokeScores(
                mean(looks, StrokeScores::labelLogProbs),
                mean(looks, StrokeScores::togetherLogOdds),
                mean(looks, StrokeScores::linkLogProbs));
    }

    private static Ink leaning(Ink ink, double way) {
        double stretch = StrictMath.pow(STRETCH, way);
        // Halved, so that the largest coordinates stay finite.
        return ink.map(p -> new Point(p.x() / 2 * stretch + p.y() / 2 * way * SLANT, p.y() / 2));
    }

    private static float[][] mean(List<StrokeScores> looks, Function<StrokeScores, float[][]> part) {
        float[][] first = part.apply(looks.get(0));
        float[][] mean = new float[first.length][first[0].length];
        for (StrokeScores look : looks) {
            for (int i = 0; i < mean.length; i++) {
                Vectors.addScaled(mean[i], TRUST / looks.size(), part.apply(look)[i]);
            }
        }
        return mean;
    }
}
