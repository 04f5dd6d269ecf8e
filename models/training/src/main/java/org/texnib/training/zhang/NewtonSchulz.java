package org.texnib.training.zhang;

import java.util.function.UnaryOperator;

/** Brings the singular values of a matrix of one shape, and of norm 1, near to 1: the heart of a Muon step. */
final class NewtonSchulz implements UnaryOperator<float[]> {
    private static final int STEPS = 4;

    /** The quintic of Jordan et al., "Muon" (2024). */
    private static final float LINEAR = 3.4445f;

    private static final float CUBIC = -4.7750f;
    private static final float QUINTIC = 2.0315f;

    private final int rows;
    private final NativeMatrix gram;
    private final NativeMatrix factor;
    private final float[] gramValues;
    private final float[] factorValues;
    private NativeMatrix current;
    private NativeMatrix next;

    NewtonSchulz(int rows, int columns) {
        this.rows = rows;
        current = new NativeMatrix(rows, columns);
        next = new NativeMatrix(rows, columns);
        gram = new NativeMatrix(rows, rows);
        factor = new NativeMatrix(rows, rows);
        gramValues = new float[rows * rows];
        factorValues = new float[rows * rows];
    }

    /** Works in place. */
    @Override
    public float[] apply(float[] values) {
        current.write(0, values);
        for (int step = 0; step < STEPS; step++) {
            gram.productByTranspose(0, rows, 0, current, current);
            factor.product(0, rows, 0, gram, gram);
            gram.read(0, gramValues);
            factor.read(0, factorValues);
            for (int i = 0; i < factorValues.length; i++) {
                factorValues[i] = CUBIC * gramValues[i] + QUINTIC * factorValues[i];
            }
            for (int i = 0; i < rows; i++) {
                factorValues[i * rows + i] += LINEAR;
            }
            factor.write(0, factorValues);
            next.product(0, rows, 0, factor, current);
            NativeMatrix spare = current;
            current = next;
            next = spare;
        }
        current.read(0, values);
        return values;
    }
}
