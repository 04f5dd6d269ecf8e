package org.texnib.engines.zhang;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.texnib.recognition.internal.network.Dense;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;

/**
 * The deep tree-based BLSTM (Section 3 and Figure 12). Each hidden level reads the tree from the root and from the
 * leaves, and the next level reads both results. The outputs are the labels of the weights, then the blank.
 */
public final class TreeBlstm {
    /** The name of the output layer's matrix. */
    public static final String OUTPUT = "label";

    /** Ends the name of a layer's matrix from cell outputs to gates. */
    public static final String RECURRENT = ".recurrent";

    /** Ends the name of a layer's three rows from cell states to the input, forget and output gates. */
    public static final String PEEPHOLES = ".peepholes";

    private record Level(TreeLstm fromRoot, TreeLstm fromLeaves) {}

    private final List<Level> levels = new ArrayList<>();
    private final Dense output;

    public TreeBlstm(Weights weights) {
        for (int level = 0; level < levelsOf(weights); level++) {
            levels.add(
                    new Level(new TreeLstm(weights, layer(level, true)), new TreeLstm(weights, layer(level, false))));
        }
        output = new Dense(weights, OUTPUT);
    }

    /** The name of a hidden layer's matrix from inputs to gates. */
    public static String layer(int level, boolean fromRoot) {
        return (fromRoot ? "fromRoot" : "fromLeaves") + level;
    }

    public static int levelsOf(Weights weights) {
        int count = 0;
        while (weights.matrices().containsKey(layer(count, true))) {
            count++;
        }
        return count;
    }

    /** For each point, the probability of each output. */
    public float[][] probabilities(PointTree tree) {
        float[][] values = tree.features();
        for (Level level : levels) {
            values = sideBySide(
                    level.fromRoot.fromRoot(values, tree.parents()),
                    level.fromLeaves.fromLeaves(values, tree.parents()));
        }
        return Arrays.stream(values).map(output::apply).map(Vectors::softmax).toArray(float[][]::new);
    }

    private static float[][] sideBySide(float[][] left, float[][] right) {
        float[][] joined = new float[left.length][];
        for (int point = 0; point < joined.length; point++) {
            joined[point] = Arrays.copyOf(left[point], left[point].length + right[point].length);
            System.arraycopy(right[point], 0, joined[point], left[point].length, right[point].length);
        }
        return joined;
    }
}
