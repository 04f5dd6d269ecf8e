package org.texnib.training.network;

import java.util.List;
import org.texnib.recognition.internal.network.StrokeFeatures;
import org.texnib.recognition.internal.network.StrokeScores;
import org.texnib.recognition.internal.network.Weights;

/** The sizes of a new stroke network. A trained one carries them in the shapes of its matrices. */
record Architecture(int width, int layers, int heads, int edge, int pair) {
    static final Architecture STANDARD = new Architecture(192, 5, 6, 40, 64);

    /** Random weights. Layers that add to the running state start small, so that depth does not blow it up. */
    Weights initialise(List<String> labels, long seed) {
        RandomLayers all = new RandomLayers(seed);
        all.add("window", StrokeFeatures.WINDOW, pair, 1.4);
        all.add("window2", pair, edge, 1.4);
        all.add("stroke", StrokeFeatures.WINDOWS * edge + StrokeFeatures.WHOLE, 2 * width, 1.4);
        all.add("stroke2", 2 * width, width, 1);
        all.add("edge", StrokeFeatures.PAIR, pair, 1);
        all.add("edge2", pair, edge, 1);
        for (int i = 0; i < layers; i++) {
            String layer = "layer" + i;
            all.add(layer + ".query", width, width, 0.5);
            all.add(layer + ".key", width, width, 0.5);
            all.add(layer + ".value", width, width, 0.7);
            all.add(layer + ".bias", edge, heads, 1);
            all.add(layer + ".gathered", width + heads * edge, width, 0.2);
            all.add(layer + ".expand", width, 2 * width, 1);
            all.add(layer + ".contract", 2 * width, width, 0.2);
        }
        all.add("label", width, labels.size(), 0.3);
        all.add("root", width, 1, 0.3);
        all.add("child", width, pair, 0.5);
        all.add("parent", width, pair, 0.5);
        all.add("childGate", width, pair, 0.4);
        all.add("parentGate", width, pair, 0.4);
        all.add("between", edge, pair, 1);
        all.add("pair", pair, edge, 1.4);
        all.add("together", edge, 1, 0.3);
        all.add("link", edge, StrokeScores.RELATIONS, 0.5);
        return all.weights(labels);
    }
}
