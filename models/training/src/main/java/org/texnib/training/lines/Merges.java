package org.texnib.training.lines;

import java.util.List;
import org.texnib.recognition.internal.lines.LineModel;
import org.texnib.recognition.internal.lines.MergeFeatures;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.training.network.Exercise;
import org.texnib.training.network.RandomLayers;
import org.texnib.training.network.Tensors;
import org.texnib.training.network.Variables;

/** The {@link LineModel} on a batch, as a differentiable twin of the plain Java one that ships. */
record Merges(List<Merge> merges) implements Exercise {
    private static final int[] WIDTHS = {MergeFeatures.SIZE, 96, 48, 1};

    /** Two clusters, and whether they are one line. */
    record Merge(float[] features, boolean right) {}

    static Weights untrained(long seed) {
        RandomLayers layers = new RandomLayers(seed);
        for (int i = 0; i < LineModel.LAYERS.size(); i++) {
            layers.add(LineModel.LAYERS.get(i), WIDTHS[i], WIDTHS[i + 1], 1);
        }
        return layers.weights(List.of());
    }

    @Override
    public int size() {
        return merges.size();
    }

    @Override
    public <T> Tensors.Gradients gradients(Tensors<T> t, Weights weights) {
        float[] features = new float[size() * MergeFeatures.SIZE];
        float[] against = new float[size()];
        for (int i = 0; i < size(); i++) {
            System.arraycopy(merges.get(i).features, 0, features, i * MergeFeatures.SIZE, MergeFeatures.SIZE);
            against[i] = merges.get(i).right ? -1 : 1;
        }
        Variables<T> variables = new Variables<>(t, weights);
        T state = t.constant(features, size(), MergeFeatures.SIZE);
        for (String layer : LineModel.LAYERS.subList(0, 2)) {
            state = t.relu(variables.dense(layer, state));
        }
        T logOdds = variables.dense(LineModel.LAYERS.get(2), state);
        return variables.gradients(t.sum(t.softplus(t.times(logOdds, t.constant(against, size(), 1))), 0, 1));
    }
}
