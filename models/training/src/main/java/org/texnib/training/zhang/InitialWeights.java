package org.texnib.training.zhang;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.texnib.engines.zhang.PointFeatures;
import org.texnib.engines.zhang.TreeBlstm;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Weights;

/** The matrices of an untrained {@link TreeBlstm}. */
final class InitialWeights {
    /** Most points will be blank, and it is a waste of steps to learn that. */
    private static final float BLANK_BIAS = 5;

    private InitialWeights() {}

    static Weights of(List<String> labels, int levels, int cells, Random random) {
        Map<String, Matrix> matrices = new LinkedHashMap<>();
        for (int level = 0; level < levels; level++) {
            for (boolean fromRoot : List.of(true, false)) {
                String name = TreeBlstm.layer(level, fromRoot);
                matrices.put(name, gaussian(level == 0 ? PointFeatures.COUNT : 2 * cells, 4 * cells, 1.5, random));
                matrices.put(name + TreeBlstm.RECURRENT, gaussian(cells, 4 * cells, 0.7, random));
                matrices.put(name + TreeBlstm.PEEPHOLES, Matrix.zeros(3, cells));
                Matrix bias = Matrix.zeros(1, 4 * cells);
                // The forget gates start open.
                Arrays.fill(bias.values(), cells, 2 * cells, 1);
                matrices.put(name + ".bias", bias);
            }
        }
        matrices.put(TreeBlstm.OUTPUT, gaussian(2 * cells, labels.size() + 1, 1, random));
        Matrix bias = Matrix.zeros(1, labels.size() + 1);
        bias.values()[labels.size()] = BLANK_BIAS;
        matrices.put(TreeBlstm.OUTPUT + ".bias", bias);
        return new Weights(labels, matrices);
    }

    private static Matrix gaussian(int rows, int columns, double gain, Random random) {
        Matrix matrix = Matrix.zeros(rows, columns);
        for (int i = 0; i < rows * columns; i++) {
            matrix.values()[i] = (float) (random.nextGaussian() * gain / Math.sqrt(rows));
        }
        return matrix;
    }
}
