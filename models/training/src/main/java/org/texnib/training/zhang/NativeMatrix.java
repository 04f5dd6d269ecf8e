package org.texnib.training.zhang;

import java.nio.FloatBuffer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.openblas.global.openblas_nolapack;

/**
 * Numbers row after row, outside the Java heap, for the OpenBLAS that ND4J multiplies with. A tree takes one small
 * product for each depth, and ND4J's own bookkeeping, or copying a Java array, would cost more than that product.
 */
final class NativeMatrix {
    final int columns;
    private final int rows;
    private final FloatPointer memory;
    private final FloatBuffer values;

    /** Zeros. */
    NativeMatrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        memory = new FloatPointer((long) rows * columns).zero();
        values = memory.asBuffer();
    }

    /** Copies whole rows in. */
    void write(int firstRow, float[] source) {
        values.put(firstRow * columns, source);
    }

    /** Copies whole rows out. */
    void read(int firstRow, float[] target) {
        values.get(firstRow * columns, target);
    }

    /** Copies a rectangle in. */
    void write(int firstRow, int rowCount, int firstColumn, int width, float[] source) {
        for (int r = 0; r < rowCount; r++) {
            values.put((firstRow + r) * columns + firstColumn, source, r * width, width);
        }
    }

    /** Copies a rectangle out. */
    void read(int firstRow, int rowCount, int firstColumn, int width, float[] target) {
        for (int r = 0; r < rowCount; r++) {
            values.get((firstRow + r) * columns + firstColumn, target, r * width, width);
        }
    }

    /** In these rows, this = keep × this + left × right. */
    void product(int firstRow, int rowCount, float keep, NativeMatrix left, NativeMatrix right) {
        require(left.columns == right.rows && right.columns == columns);
        multiply(firstRow, rowCount, keep, left, right, openblas_nolapack.CblasNoTrans);
    }

    /** In these rows, this = keep × this + left × rightᵀ. Rows of right beyond this one's columns are left out. */
    void productByTranspose(int firstRow, int rowCount, float keep, NativeMatrix left, NativeMatrix right) {
        require(left.columns == right.columns && right.rows >= columns);
        multiply(firstRow, rowCount, keep, left, right, openblas_nolapack.CblasTrans);
    }

    /** This = leftᵀ × right, over their first rows. */
    void productOfTranspose(NativeMatrix left, NativeMatrix right, int rowCount) {
        require(left.columns == rows && right.columns == columns && rowCount <= Math.min(left.rows, right.rows));
        openblas_nolapack.cblas_sgemm(
                openblas_nolapack.CblasRowMajor,
                openblas_nolapack.CblasTrans,
                openblas_nolapack.CblasNoTrans,
                rows,
                columns,
                rowCount,
                1,
                left.at(0),
                left.columns,
                right.at(0),
                right.columns,
                0,
                at(0),
                columns);
    }

    private void multiply(int firstRow, int rowCount, float keep, NativeMatrix left, NativeMatrix right, int turn) {
        require(firstRow + rowCount <= Math.min(rows, left.rows) && (left != right || firstRow == 0));
        openblas_nolapack.cblas_sgemm(
                openblas_nolapack.CblasRowMajor,
                openblas_nolapack.CblasNoTrans,
                turn,
                rowCount,
                columns,
                left.columns,
                1,
                left.at(firstRow),
                left.columns,
                right.at(0),
                right.columns,
                keep,
                at(firstRow),
                columns);
    }

    /** Moves the one pointer rather than making another. */
    private FloatPointer at(int row) {
        return memory.position((long) row * columns);
    }

    /** Native code checks no bounds. */
    private static void require(boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException("The shapes of a matrix product do not fit");
        }
    }
}
