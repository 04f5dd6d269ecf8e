package org.texnib.training.network;

import java.util.List;

/**
 * One differentiable computation. The network is written once against this, and either framework can train it.
 *
 * @param <T> the framework's tensor
 */
public interface Tensors<T> extends AutoCloseable {
    T constant(float[] values, long... shape);

    /** A tensor that {@link #gradients} can be asked about. */
    T variable(float[] values, long... shape);

    /** Rows of inputs times the weights, plus the bias. */
    T affine(T inputs, T weights, T bias);

    /** The product of two matrices, or of two stacks of matrices. */
    T product(T left, T right);

    /** Broadcasts, as does {@link #times}. */
    T plus(T left, T right);

    T times(T left, T right);

    T scaled(T tensor, float factor);

    T relu(T tensor);

    T log(T tensor);

    /** The logarithm of one plus the exponential. */
    T softplus(T tensor);

    /** Each row of a matrix with mean 0 and variance 1. */
    T normalised(T matrix);

    T softmax(T tensor, int axis);

    T logSoftmax(T tensor, int axis);

    T sum(T tensor, int... axes);

    T reshaped(T tensor, long... shape);

    T permuted(T tensor, int... axes);

    /** Two matrices side by side. */
    T joined(T left, T right);

    /** In row-major order. */
    float[] values(T tensor);

    /** Differentiates a scalar. */
    Gradients gradients(T loss, List<T> variables);

    @Override
    void close();

    /** A loss, and its derivative by each variable. */
    record Gradients(float loss, List<float[]> byVariable) {}
}
