package org.texnib.training.network;

import org.texnib.recognition.internal.network.StrokeFeatures;
import org.texnib.recognition.internal.network.StrokeScores;
import org.texnib.recognition.internal.network.Weights;

/** The stroke network on one batch, as a differentiable twin of the plain Java one that ships. */
final class NetworkGraph<T> {
    private final Tensors<T> t;
    private final Weights weights;
    private final Batch batch;
    private final Variables<T> variables;
    private final long b;
    private final long n;

    final T labelLogProbs;
    final T togetherLogOdds;
    final T linkProbs;

    NetworkGraph(Tensors<T> tensors, Weights weights, Batch batch) {
        this.t = tensors;
        this.weights = weights;
        this.batch = batch;
        b = batch.expressions;
        n = batch.strokes;
        variables = new Variables<>(tensors, weights);

        T windows = t.constant(batch.windows, b * n * StrokeFeatures.WINDOWS, StrokeFeatures.WINDOW);
        T path = t.reshaped(hidden("window2", hidden("window", windows)), b * n, -1);
        T states = dense(
                "stroke2", hidden("stroke", t.joined(path, t.constant(batch.wholes, b * n, StrokeFeatures.WHOLE))));
        T edges = hidden("edge2", hidden("edge", t.constant(batch.pairs, b * n * n, StrokeFeatures.PAIR)));
        for (String layer : weights.attentionLayers()) {
            states = attend(layer, states, edges);
        }
        states = t.normalised(states);
        labelLogProbs = t.logSoftmax(dense("label", states), 1);

        T gates = t.times(asChild("childGate", states), asParent("parentGate", states));
        T ends = t.plus(t.plus(gates, asChild("child", states)), asParent("parent", states));
        T pairs = hidden("pair", t.relu(t.plus(t.reshaped(ends, b * n * n, -1), dense("between", edges))));
        T ordered = t.reshaped(dense("together", pairs), b, n, n);
        togetherLogOdds = t.plus(ordered, t.permuted(ordered, 0, 2, 1));
        T links = t.reshaped(dense("link", pairs), b * n, n * StrokeScores.RELATIONS);
        linkProbs = t.softmax(t.joined(links, dense("root", states)), 1);
    }

    /** The loss summed over strokes, and its gradient by each matrix of the weights, in their order. */
    Tensors.Gradients gradients() {
        T labels = t.sum(
                t.times(
                        labelLogProbs,
                        t.constant(batch.labelTargets, b * n, weights.labels().size())),
                0,
                1);
        T together = t.sum(t.softplus(t.times(togetherLogOdds, t.constant(batch.apartSigns, b, n, n))), 0, 1, 2);
        // Any stroke of the parent will do, so their probabilities add up.
        T right = t.sum(t.times(linkProbs, t.constant(batch.linkTargets, b * n, batch.links())), 1);
        T links = t.sum(t.log(t.plus(right, t.constant(new float[] {1e-12f}, 1))), 0);
        T loss = t.plus(t.scaled(t.plus(labels, links), -1), t.scaled(together, 0.5f));
        return variables.gradients(loss);
    }

    private T attend(String layer, T states, T edges) {
        long heads = weights.matrix(layer + ".bias").columns();
        long size = weights.matrix(layer + ".query").columns() / heads;
        T normalised = t.normalised(states);
        T queries = byHead(dense(layer + ".query", normalised), heads);
        T keys = byHead(dense(layer + ".key", normalised), heads);
        T values = byHead(dense(layer + ".value", normalised), heads);
        T matches = t.scaled(t.product(queries, t.permuted(keys, 0, 2, 1)), (float) (1 / Math.sqrt(size)));
        T biases = t.permuted(t.reshaped(dense(layer + ".bias", edges), b, n, n, heads), 0, 3, 1, 2);
        T attention = t.softmax(t.plus(t.reshaped(matches, b, heads, n, n), biases), 3);

        T seen = t.reshaped(t.product(t.reshaped(attention, b * heads, n, n), values), b, heads, n, size);
        T byStroke = t.reshaped(t.permuted(attention, 0, 2, 1, 3), b * n, heads, n);
        T seenAt = t.product(byStroke, t.reshaped(edges, b * n, n, -1));
        T message = t.joined(t.reshaped(t.permuted(seen, 0, 2, 1, 3), b * n, -1), t.reshaped(seenAt, b * n, -1));
        T informed = t.plus(states, dense(layer + ".gathered", message));
        return t.plus(informed, dense(layer + ".contract", hidden(layer + ".expand", t.normalised(informed))));
    }

    private T byHead(T states, long heads) {
        return t.reshaped(t.permuted(t.reshaped(states, b, n, heads, -1), 0, 2, 1, 3), b * heads, n, -1);
    }

    private T asChild(String layer, T states) {
        return t.reshaped(dense(layer, states), b, n, 1, -1);
    }

    private T asParent(String layer, T states) {
        return t.reshaped(dense(layer, states), b, 1, n, -1);
    }

    private T hidden(String layer, T inputs) {
        return t.relu(dense(layer, inputs));
    }

    private T dense(String layer, T inputs) {
        return variables.dense(layer, inputs);
    }
}
