package org.texnib.engines.zhang;

import java.util.Arrays;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.internal.network.Dense;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;

/**
 * One layer of LSTM cells with peepholes, run over a tree in one direction (Section 3). The columns of its matrices
 * are the input gates, the forget gates, the cell inputs and the output gates.
 */
final class TreeLstm {
    private final Dense input;
    private final float[][] recurrent;
    private final float[] inputPeepholes;
    private final float[] forgetPeepholes;
    private final float[] outputPeepholes;
    private final int cells;

    /** The cell outputs b and states s of one point, or their sums over Pr(n). */
    private record Memory(float[] outputs, float[] states) {}

    TreeLstm(Weights weights, String name) {
        input = new Dense(weights, name);
        recurrent = rows(weights.matrix(name + TreeBlstm.RECURRENT));
        float[][] peepholes = rows(weights.matrix(name + TreeBlstm.PEEPHOLES));
        inputPeepholes = peepholes[0];
        forgetPeepholes = peepholes[1];
        outputPeepholes = peepholes[2];
        cells = recurrent.length;
    }

    /** A point with several next points gives each of them the same memory. */
    float[][] fromRoot(float[][] inputs, int[] parents) {
        Memory[] after = new Memory[inputs.length];
        for (int point = 0; point < inputs.length; point++) {
            after[point] = step(inputs[point], parents[point] < 0 ? blank() : after[parents[point]]);
        }
        return Arrays.stream(after).map(Memory::outputs).toArray(float[][]::new);
    }

    /** A point with several previous points takes the sum of their memories. */
    float[][] fromLeaves(float[][] inputs, int[] parents) {
        Memory[] before = new Memory[inputs.length];
        Arrays.setAll(before, point -> blank());
        float[][] outputs = new float[inputs.length][];
        for (int point = inputs.length - 1; point >= 0; point--) {
            Memory after = step(inputs[point], before[point]);
            outputs[point] = after.outputs;
            if (parents[point] >= 0) {
                Vectors.addScaled(before[parents[point]].outputs, 1, after.outputs);
                Vectors.addScaled(before[parents[point]].states, 1, after.states);
            }
        }
        return outputs;
    }

    private Memory step(float[] features, Memory previous) {
        Cancellation.check();
        float[] sums = input.apply(features);
        Vectors.addCombination(sums, previous.outputs, recurrent);
        float[] inputGates = gates(sums, 0, inputPeepholes, previous.states); // (1), (2)
        float[] forgetGates = gates(sums, 1, forgetPeepholes, previous.states); // (3), (4)
        float[] states = Arrays.copyOfRange(sums, 2 * cells, 3 * cells); // (5)
        Activations.tanh(states, cells);
        for (int c = 0; c < cells; c++) {
            states[c] = forgetGates[c] * previous.states[c] + inputGates[c] * states[c]; // (6)
        }
        float[] outputGates = gates(sums, 3, outputPeepholes, states); // (7), (8)
        float[] outputs = states.clone();
        Activations.tanh(outputs, cells);
        for (int c = 0; c < cells; c++) {
            outputs[c] *= outputGates[c]; // (9)
        }
        return new Memory(outputs, states);
    }

    private float[] gates(float[] sums, int quarter, float[] peepholes, float[] states) {
        float[] gates = Arrays.copyOfRange(sums, quarter * cells, (quarter + 1) * cells);
        for (int c = 0; c < cells; c++) {
            gates[c] += peepholes[c] * states[c];
        }
        Activations.sigmoid(gates, cells);
        return gates;
    }

    private Memory blank() {
        return new Memory(new float[cells], new float[cells]);
    }

    private static float[][] rows(Matrix matrix) {
        float[][] rows = new float[matrix.rows()][];
        Arrays.setAll(rows, r -> Arrays.copyOfRange(matrix.values(), r * matrix.columns(), (r + 1) * matrix.columns()));
        return rows;
    }
}
