package org.texnib.training.network;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Computes again what came out as NaN. On AMD processors PyTorch's product of small matrices multiplies its unset
 * result by zero instead of clearing it, which about once in a thousand batches gives NaN that a second try does not.
 */
final class Retry {
    private static final int TRIES = 5;

    private Retry() {}

    static <R> R untilFinite(Framework framework, Function<Tensors<?>, R> computation, ToDoubleFunction<R> size) {
        for (int i = 0; i < TRIES; i++) {
            try (Tensors<?> tensors = framework.open()) {
                R result = computation.apply(tensors);
                if (Double.isFinite(size.applyAsDouble(result))) {
                    return result;
                }
            }
        }
        throw new IllegalStateException("Training diverged; resume with a lower --rate");
    }
}
