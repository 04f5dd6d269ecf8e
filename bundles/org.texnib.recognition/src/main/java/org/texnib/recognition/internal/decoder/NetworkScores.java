package org.texnib.recognition.internal.decoder;

import java.util.List;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.recognition.internal.network.StrokeScores;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.parser.Hypothesis;
import org.texnib.recognition.internal.parser.Scores;
import org.texnib.recognition.layout.Relation;

/** Turns the network's links between strokes into the parser's links between symbols. */
final class NetworkScores implements Scores {
    /** The network's smallest probabilities are noise; this keeps any one link from ruling out a parse. */
    private static final float LEAST_LOG_PROB = -18;

    private final StrokeScores network;
    private final List<Hypothesis> hypotheses;
    private final int[][] strokes;
    private final double[] weights;

    NetworkScores(StrokeScores network, List<Hypothesis> hypotheses, Mixture mixture) {
        this.network = network;
        this.hypotheses = hypotheses;
        strokes = hypotheses.stream()
                .map(h -> h.strokes().toList().stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
        weights = hypotheses.stream()
                .mapToDouble(h -> mixture.of(Mixture.Weight.LINK) / h.strokes().size())
                .toArray();
    }

    @Override
    public int strokes() {
        return network.strokes();
    }

    @Override
    public List<Hypothesis> hypotheses() {
        return hypotheses;
    }

    @Override
    public double linkLogProb(int child, Relation relation, int parent) {
        double sum = 0;
        for (int stroke : strokes[child]) {
            sum += softened(anyOf(network.linkLogProbs()[stroke], relation, strokes[parent]));
        }
        return weights[child] * sum;
    }

    @Override
    public double rootLogProb(int hypothesis) {
        double sum = 0;
        for (int stroke : strokes[hypothesis]) {
            sum += softened(network.linkLogProbs()[stroke][network.root()]);
        }
        return weights[hypothesis] * sum;
    }

    /** Below the least, differences shrink but keep their order, so that a forced relation finds its best parent. */
    private static double softened(double logProb) {
        return logProb > LEAST_LOG_PROB ? logProb : LEAST_LOG_PROB + (logProb - LEAST_LOG_PROB) / 4;
    }

    /** A stroke may point at any stroke of its parent, so their probabilities add up. */
    private static double anyOf(float[] logProbs, Relation relation, int[] parents) {
        float largest = Float.NEGATIVE_INFINITY;
        for (int parent : parents) {
            largest = Math.max(largest, logProbs[StrokeScores.link(parent, relation)]);
        }
        if (parents.length == 1 || largest < LEAST_LOG_PROB / 2) {
            return largest;
        }
        double sum = 0;
        for (int parent : parents) {
            sum += Vectors.exp(logProbs[StrokeScores.link(parent, relation)] - largest);
        }
        return largest + Vectors.log(sum);
    }
}
