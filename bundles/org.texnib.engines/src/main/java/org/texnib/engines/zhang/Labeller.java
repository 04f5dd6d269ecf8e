package org.texnib.engines.zhang;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;

/** Labels the nodes and edges of trees (Section 4.5), and merges the trees (Section 4.6, step 1). */
final class Labeller {
    private static final int ALTERNATIVES = 9;

    private final TreeBlstm network;
    private final List<String> labels;
    private final List<Integer> ofEdges;
    private final List<Integer> ofNodes;

    Labeller(Weights weights) {
        network = new TreeBlstm(weights);
        labels = weights.labels();
        ofEdges = IntStream.range(0, labels.size()).boxed().toList();
        ofNodes = ofEdges.stream().filter(i -> Labels.isSymbol(labels.get(i))).toList();
    }

    /** Of the guesses that several trees make for one node or edge, the likeliest stays. */
    Map<Element, Guess> label(Ink ink, List<StrokeTree> trees) {
        PointFeatures features = new PointFeatures(ink);
        Map<Element, Guess> merged = new LinkedHashMap<>();
        for (StrokeTree tree : trees.stream().distinct().toList()) {
            PointTree points = PointTree.of(tree, features);
            float[][] outputs = network.probabilities(points);
            for (int e = 0; e < points.elements().size(); e++) {
                float[] cumulative = new float[labels.size()];
                for (int point = points.starts()[e]; point < points.starts()[e + 1]; point++) {
                    Vectors.addScaled(cumulative, 1, outputs[point]);
                }
                Element element = points.elements().get(e);
                merged.merge(element, guess(cumulative, element.isNode() ? ofNodes : ofEdges), Guess::or);
            }
        }
        return merged;
    }

    /** The probability is a share of the total, since a label may last for one point or for many. */
    private Guess guess(float[] cumulative, List<Integer> allowed) {
        List<Integer> best = allowed.stream()
                .sorted(Comparator.comparingDouble(i -> -cumulative[i]))
                .limit(ALTERNATIVES)
                .toList();
        double total = allowed.stream().mapToDouble(i -> cumulative[i]).sum();
        return new Guess(
                best.stream().map(labels::get).toList(),
                total > 0 ? cumulative[best.get(0)] / total : 1.0 / allowed.size());
    }
}
