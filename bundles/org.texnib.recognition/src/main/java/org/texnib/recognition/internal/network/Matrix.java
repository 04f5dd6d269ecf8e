package org.texnib.recognition.internal.network;

/** Numbers row after row. The array is shared, not copied: these are megabytes. */
public record Matrix(int rows, int columns, float[] values) {
    /** Checks that the values fill the shape. */
    public Matrix {
        if (rows < 1 || columns < 1 || (long) rows * columns != values.length) {
            throw new IllegalArgumentException(values.length + " values are no " + rows + " by " + columns + " matrix");
        }
    }

    public static Matrix zeros(int rows, int columns) {
        return new Matrix(rows, columns, new float[rows * columns]);
    }
}
