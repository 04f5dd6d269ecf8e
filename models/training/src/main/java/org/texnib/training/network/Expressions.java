package org.texnib.training.network;

import java.util.List;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.internal.network.Weights;

/** An exercise for the stroke network: expressions that all have the same number of strokes. */
record Expressions(List<Sample> samples) implements Exercise {
    @Override
    public int size() {
        return samples.size() * samples.get(0).ink().strokes().size();
    }

    @Override
    public <T> Tensors.Gradients gradients(Tensors<T> tensors, Weights weights) {
        return new NetworkGraph<>(tensors, weights, new Batch(samples, weights.indices())).gradients();
    }
}
