package org.texnib.training.zhang;

import static org.texnib.training.zhang.Elementwise.add;
import static org.texnib.training.zhang.Elementwise.addProduct;
import static org.texnib.training.zhang.Elementwise.product;
import static org.texnib.training.zhang.Elementwise.throughSigmoid;
import static org.texnib.training.zhang.Elementwise.throughTanh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.texnib.engines.zhang.Activations;
import org.texnib.engines.zhang.TreeBlstm;
import org.texnib.recognition.internal.network.Weights;

/** One direction of one hidden level over a forest, depth by depth: equations (1) to (9), and back by (10) to (16). */
final class BatchedLstm {
    private static final int INPUT = 0;
    private static final int FORGET = 1;
    private static final int CELL = 2;
    private static final int OUTPUT = 3;
    private static final int QUARTERS = 4;

    /** The quarters that have peepholes, in the order of that matrix's rows. */
    private static final int[] GATES = {INPUT, FORGET, OUTPUT};

    private final Weights weights;
    private final String name;
    private final boolean fromRoot;
    private final int cells;

    /** Where this direction's outputs start among those of the level. */
    private final int firstColumn;

    private final NativeMatrix inputWeights;
    private final NativeMatrix inputGradient;

    /** The bias is a last row here, and meets a column of ones in {@link #previousOutputs}. */
    private final NativeMatrix recurrentWeights;

    private final NativeMatrix recurrentGradient;
    private final NativeMatrix previousOutputs;
    private final NativeMatrix previousOutputErrors;

    /** The network inputs a of all four quarters on the way forward, their errors δ on the way back. */
    private final NativeMatrix sums;

    /** By quarter, repeated for each row of a depth. */
    private final float[][] peepholes;

    private final float[][] peepholeGradients;
    private final float[][] deltas;
    private final float[] outputs;
    private final float[] outputErrors;
    private final float[] stateErrors;
    private final float[] passedOutputErrors;
    private final float[] passedStateErrors;
    private final float[] scratch;
    private final List<Depth> depths = new ArrayList<>();

    /** What the way back needs of one depth. It is kept from batch to batch. */
    private record Depth(float[][] quarters, float[] previousStates, float[] states, float[] squashedStates) {
        Depth(int size) {
            this(new float[QUARTERS][size], new float[size], new float[size], new float[size]);
        }
    }

    /** The sums are only scratch space, which layers share so that it stays in the cache. */
    BatchedLstm(Weights weights, int level, boolean fromRoot, NativeMatrix sums, int capacity) {
        this.weights = weights;
        this.fromRoot = fromRoot;
        this.sums = sums;
        name = TreeBlstm.layer(level, fromRoot);
        cells = sums.columns / QUARTERS;
        firstColumn = fromRoot ? 0 : cells;
        inputWeights = new NativeMatrix(weights.matrix(name).rows(), sums.columns);
        inputGradient = new NativeMatrix(weights.matrix(name).rows(), sums.columns);
        recurrentWeights = new NativeMatrix(cells + 1, sums.columns);
        recurrentGradient = new NativeMatrix(cells + 1, sums.columns);
        previousOutputs = new NativeMatrix(capacity, cells + 1);
        previousOutputErrors = new NativeMatrix(capacity, cells);
        float[] ones = new float[capacity];
        Arrays.fill(ones, 1);
        previousOutputs.write(0, capacity, cells, 1, ones);
        int size = capacity * cells;
        peepholes = new float[QUARTERS][size];
        peepholeGradients = new float[QUARTERS][size];
        deltas = new float[QUARTERS][size];
        outputs = new float[size];
        outputErrors = new float[size];
        stateErrors = new float[size];
        passedOutputErrors = new float[size];
        passedStateErrors = new float[size];
        scratch = new float[size];
    }

    /** Fills this direction's half of the level's outputs. */
    void forward(Forest forest, NativeMatrix inputs, NativeMatrix levelOutputs) {
        prepare(forest);
        sums.product(0, forest.size(), 0, inputs, inputWeights);
        float[] lastStates = scratch;
        for (int step = 0; step < forest.depths(); step++) {
            int depth = fromRoot ? step : forest.depths() - 1 - step;
            int first = forest.firstRow(depth);
            int rows = forest.rowCount(depth);
            Depth at = depths.get(depth);
            // The sums over Pr(n).
            forest.carry(depth, fromRoot, lastStates, at.previousStates, cells);
            forest.carry(depth, fromRoot, outputs, scratch, cells);
            previousOutputs.write(first, rows, 0, cells, scratch);
            sums.product(first, rows, 1, previousOutputs, recurrentWeights);
            for (int quarter = 0; quarter < QUARTERS; quarter++) {
                sums.read(first, rows, quarter * cells, cells, at.quarters[quarter]);
            }
            activate(at, rows * cells);
            levelOutputs.write(first, rows, firstColumn, cells, outputs);
            lastStates = at.states;
        }
    }

    private void activate(Depth at, int count) {
        gate(at, INPUT, at.previousStates, count); // (1), (2)
        gate(at, FORGET, at.previousStates, count); // (3), (4)
        Activations.tanh(at.quarters[CELL], count); // (5)
        product(at.states, at.quarters[FORGET], at.previousStates, count); // (6)
        addProduct(at.states, at.quarters[INPUT], at.quarters[CELL], count);
        gate(at, OUTPUT, at.states, count); // (7), (8)
        System.arraycopy(at.states, 0, at.squashedStates, 0, count);
        Activations.tanh(at.squashedStates, count);
        product(outputs, at.quarters[OUTPUT], at.squashedStates, count); // (9)
    }

    private void gate(Depth at, int quarter, float[] states, int count) {
        addProduct(at.quarters[quarter], peepholes[quarter], states, count);
        Activations.sigmoid(at.quarters[quarter], count);
    }

    /** Follows {@link #forward} on the same forest, and overwrites the gradients of this layer's matrices. */
    void backward(Forest forest, NativeMatrix inputs, NativeMatrix levelErrors, Map<String, float[]> gradients) {
        for (int step = 0; step < forest.depths(); step++) {
            int depth = fromRoot ? forest.depths() - 1 - step : step;
            int first = forest.firstRow(depth);
            int rows = forest.rowCount(depth);
            // The sums over Ne(n) in (11) and (13).
            forest.carry(depth, !fromRoot, passedStateErrors, stateErrors, cells);
            forest.carry(depth, !fromRoot, passedOutputErrors, outputErrors, cells);
            levelErrors.read(first, rows, firstColumn, cells, scratch);
            add(outputErrors, scratch, rows * cells); // (11)
            differentiate(depths.get(depth), rows * cells);
            for (int quarter = 0; quarter < QUARTERS; quarter++) {
                sums.write(first, rows, quarter * cells, cells, deltas[quarter]);
            }
            previousOutputErrors.productByTranspose(first, rows, 0, sums, recurrentWeights);
            previousOutputErrors.read(first, rows, 0, cells, passedOutputErrors);
        }
        inputGradient.productOfTranspose(inputs, sums, forest.size());
        inputGradient.read(0, gradients.get(name));
        recurrentGradient.productOfTranspose(previousOutputs, sums, forest.size());
        recurrentGradient.read(0, gradients.get(name + TreeBlstm.RECURRENT));
        recurrentGradient.read(cells, gradients.get(name + ".bias"));
        collectPeepholeGradients(widest(forest), gradients.get(name + TreeBlstm.PEEPHOLES));
    }

    /** Straight after {@link #backward}, passes the errors to the level below: added to its errors, or as the first. */
    void passDown(Forest forest, NativeMatrix inputErrors, boolean added) {
        inputErrors.productByTranspose(0, forest.size(), added ? 1 : 0, sums, inputWeights);
    }

    /**
     * Two of the printed equations fail a numerical check. In (13) each next point's forget gate multiplies that
     * point's own state error, not the sum of them all; and (16) needs the state error where it has the cell's δ.
     */
    private void differentiate(Depth at, int count) {
        float[][] values = at.quarters;
        product(deltas[OUTPUT], outputErrors, at.squashedStates, count); // (12)
        throughSigmoid(deltas[OUTPUT], values[OUTPUT], count);
        throughTanh(outputErrors, at.squashedStates, count); // (13), this point's terms
        addProduct(stateErrors, outputErrors, values[OUTPUT], count);
        addProduct(stateErrors, peepholes[OUTPUT], deltas[OUTPUT], count);
        product(deltas[CELL], stateErrors, values[INPUT], count); // (14)
        throughTanh(deltas[CELL], values[CELL], count);
        product(deltas[FORGET], stateErrors, at.previousStates, count); // (15)
        throughSigmoid(deltas[FORGET], values[FORGET], count);
        product(deltas[INPUT], stateErrors, values[CELL], count); // (16)
        throughSigmoid(deltas[INPUT], values[INPUT], count);
        product(passedStateErrors, stateErrors, values[FORGET], count); // (13), the terms for the previous points
        addProduct(passedStateErrors, peepholes[INPUT], deltas[INPUT], count);
        addProduct(passedStateErrors, peepholes[FORGET], deltas[FORGET], count);
        for (int gate : GATES) {
            addProduct(peepholeGradients[gate], deltas[gate], gate == OUTPUT ? at.states : at.previousStates, count);
        }
    }

    private void collectPeepholeGradients(int rows, float[] gradient) {
        Arrays.fill(gradient, 0);
        for (int g = 0; g < GATES.length; g++) {
            float[] byRow = peepholeGradients[GATES[g]];
            for (int r = 0; r < rows; r++) {
                for (int c = 0; c < cells; c++) {
                    gradient[g * cells + c] += byRow[r * cells + c];
                }
            }
            Arrays.fill(byRow, 0, rows * cells, 0);
        }
    }

    /** Takes the weights as they now are, and makes room for the forest. */
    private void prepare(Forest forest) {
        inputWeights.write(0, weights.matrix(name).values());
        recurrentWeights.write(0, weights.matrix(name + TreeBlstm.RECURRENT).values());
        recurrentWeights.write(cells, weights.matrix(name + ".bias").values());
        float[] rowsOfPeepholes = weights.matrix(name + TreeBlstm.PEEPHOLES).values();
        for (int r = widest(forest) - 1; r >= 0; r--) {
            for (int g = 0; g < GATES.length; g++) {
                System.arraycopy(rowsOfPeepholes, g * cells, peepholes[GATES[g]], r * cells, cells);
            }
        }
        for (int depth = 0; depth < forest.depths(); depth++) {
            int size = forest.rowCount(depth) * cells;
            if (depth == depths.size()) {
                depths.add(new Depth(size));
            } else if (depths.get(depth).states.length < size) {
                depths.set(depth, new Depth(size));
            }
        }
    }

    private static int widest(Forest forest) {
        int widest = 0;
        for (int depth = 0; depth < forest.depths(); depth++) {
            widest = Math.max(widest, forest.rowCount(depth));
        }
        return widest;
    }
}
