package org.texnib.training.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Weights;

/** Gathers the first weights of a network. */
public final class RandomLayers {
    private final Map<String, Matrix> matrices = new LinkedHashMap<>();
    private final Random random;

    public RandomLayers(long seed) {
        random = new Random(seed);
    }

    /** A dense layer, which multiplies the spread of its inputs by the gain. */
    public void add(String name, int inputs, int outputs, double gain) {
        addTable(name, inputs, outputs, gain / Math.sqrt(inputs));
        matrices.put(name + ".bias", Matrix.zeros(1, outputs));
    }

    /** A matrix without a bias. */
    public void addTable(String name, int rows, int columns, double deviation) {
        Matrix matrix = Matrix.zeros(rows, columns);
        for (int i = 0; i < matrix.values().length; i++) {
            matrix.values()[i] = (float) (random.nextGaussian() * deviation);
        }
        matrices.put(name, matrix);
    }

    public Weights weights(List<String> labels) {
        return new Weights(labels, matrices);
    }
}
