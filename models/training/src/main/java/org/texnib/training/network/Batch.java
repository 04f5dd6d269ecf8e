package org.texnib.training.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.internal.network.StrokeFeatures;
import org.texnib.recognition.internal.network.StrokeScores;
import org.texnib.recognition.layout.Layout;

/** The inputs and targets of expressions that all have the same number of strokes, so that nothing is padded. */
final class Batch {
    /** The share of each label's target that is spread over all labels. */
    private static final float SMOOTHING = 0.02f;

    final int expressions;
    final int strokes;
    final float[] windows;
    final float[] wholes;
    final float[] pairs;
    final float[] labelTargets;

    /** -1 for a pair in one symbol, else 1: the sign that turns its log odds into the argument of its loss. */
    final float[] apartSigns;

    /** 1 for each stroke of the right parent, in the right relation. */
    final float[] linkTargets;

    Batch(List<Sample> samples, Map<String, Integer> labels) {
        expressions = samples.size();
        strokes = samples.get(0).ink().strokes().size();
        int rows = expressions * strokes;
        windows = new float[rows * StrokeFeatures.WINDOWS * StrokeFeatures.WINDOW];
        wholes = new float[rows * StrokeFeatures.WHOLE];
        pairs = new float[rows * strokes * StrokeFeatures.PAIR];
        labelTargets = new float[rows * labels.size()];
        apartSigns = new float[rows * strokes];
        linkTargets = new float[rows * links()];
        Arrays.fill(labelTargets, SMOOTHING / labels.size());
        Arrays.fill(apartSigns, 1);
        for (int e = 0; e < expressions; e++) {
            putFeatures(e * strokes, StrokeFeatures.of(samples.get(e).ink()));
            putTargets(e * strokes, samples.get(e).truth(), labels);
        }
    }

    int links() {
        return strokes * StrokeScores.RELATIONS + 1;
    }

    private void putFeatures(int firstRow, StrokeFeatures features) {
        for (int i = 0; i < strokes; i++) {
            for (int w = 0; w < StrokeFeatures.WINDOWS; w++) {
                int at = ((firstRow + i) * StrokeFeatures.WINDOWS + w) * StrokeFeatures.WINDOW;
                System.arraycopy(features.windows()[i][w], 0, windows, at, StrokeFeatures.WINDOW);
            }
            int at = (firstRow + i) * StrokeFeatures.WHOLE;
            System.arraycopy(features.wholes()[i], 0, wholes, at, StrokeFeatures.WHOLE);
        }
        for (int f = 0; f < StrokeFeatures.PAIR; f++) {
            float[] feature = features.pairs()[f];
            for (int p = 0; p < feature.length; p++) {
                pairs[(firstRow * strokes + p) * StrokeFeatures.PAIR + f] = feature[p];
            }
        }
    }

    private void putTargets(int firstRow, Layout truth, Map<String, Integer> labels) {
        truth.strokes().forEach(i -> linkTargets[(firstRow + i + 1) * links() - 1] = 1);
        for (Layout node : truth.nodes()) {
            for (int i : node.strokes()) {
                labelTargets[(firstRow + i) * labels.size() + labels.get(node.symbol())] += 1 - SMOOTHING;
                node.strokes().forEach(j -> apartSigns[(firstRow + i) * strokes + j] = -1);
                node.children()
                        .forEach((relation, child) -> child.strokes()
                                .forEach(j ->
                                        linkTargets[(firstRow + j) * links() + StrokeScores.link(i, relation)] = 1));
            }
        }
    }
}
