package org.texnib.recognition.internal.lines;

import java.util.List;
import org.texnib.recognition.internal.network.Dense;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.resources.ModelFiles;

/** A perceptron from {@link MergeFeatures} to the log odds that two clusters are one line. */
public final class LineModel implements Agglomeration.Judge {
    /** The layers in the file of weights, in order. All but the last are followed by a ReLU. */
    public static final List<String> LAYERS = List.of("first", "second", "merge");

    private final List<Dense> layers;

    public LineModel(Weights weights) {
        if (weights.matrix(LAYERS.get(0)).rows() != MergeFeatures.SIZE) {
            throw new IllegalArgumentException("These are not weights for this line model");
        }
        layers = LAYERS.stream().map(name -> new Dense(weights, name)).toList();
    }

    public static LineModel load(ModelFiles files) {
        return files.read("lines.weights", bytes -> new LineModel(Weights.parse(bytes)));
    }

    @Override
    public double logOdds(Cluster one, Cluster other) {
        return logOdds(MergeFeatures.of(one, other));
    }

    public double logOdds(float[] features) {
        float[] hidden = Vectors.relu(layers.get(0).apply(features));
        return layers.get(2).apply(Vectors.relu(layers.get(1).apply(hidden)))[0];
    }
}
