package org.texnib.training.network;

import java.util.function.UnaryOperator;
import org.texnib.recognition.internal.network.Matrix;

/**
 * Updates one matrix. Hidden layers take Muon steps (momentum with its singular values brought near 1), which need
 * far fewer expressions than Adam's; biases, embeddings and output layers take Adam steps.
 */
public final class Optimiser {
    static final float USUAL_DECAY = 0.04f;

    private static final float MOMENTUM = 0.92f;
    private static final float SQUARE_MOMENTUM = 0.99f;
    private static final int NARROWEST_HIDDEN = 32;
    private static final int NEWTON_SCHULZ_STEPS = 4;

    /** The root mean square of a typical Adam step. Muon's is scaled to it, so that one learning rate serves. */
    private static final double STEP_SIZE = 0.25;

    final Matrix matrix;
    final float[] mean;
    final float[] meanSquare;
    private final boolean hidden;
    private final float decay;

    public Optimiser(String name, Matrix matrix) {
        this(name, matrix, USUAL_DECAY);
    }

    Optimiser(String name, Matrix matrix, float decay) {
        this.matrix = matrix;
        this.decay = decay;
        hidden = Math.min(matrix.rows(), matrix.columns()) >= NARROWEST_HIDDEN && !name.matches("label|embedding");
        mean = new float[matrix.values().length];
        meanSquare = new float[hidden ? 0 : mean.length];
    }

    /** Takes step number {@code step}, counted from 1. The gradient is overwritten. */
    void update(Framework framework, float[] gradient, float rate, int step) {
        UnaryOperator<float[]> orthogonaliser =
                unit -> Retry.untilFinite(framework, t -> orthogonalised(t, unit), Optimiser::squaredLength);
        update(orthogonaliser, gradient, rate, step);
    }

    /** The same, with the caller's own way to bring the singular values of a matrix of norm 1 near 1. */
    public void update(UnaryOperator<float[]> orthogonaliser, float[] gradient, float rate, int step) {
        for (int i = 0; i < mean.length; i++) {
            mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * gradient[i];
        }
        float[] direction = hidden ? muon(orthogonaliser, gradient) : adam(gradient, step);
        float keep = matrix.rows() > 1 ? 1 - rate * decay : 1;
        float[] values = matrix.values();
        for (int i = 0; i < values.length; i++) {
            values[i] = keep * values[i] - rate * direction[i];
        }
    }

    private float[] adam(float[] gradient, int step) {
        double correction = Math.sqrt(1 - Math.pow(SQUARE_MOMENTUM, step)) / (1 - Math.pow(MOMENTUM, step));
        for (int i = 0; i < gradient.length; i++) {
            meanSquare[i] = SQUARE_MOMENTUM * meanSquare[i] + (1 - SQUARE_MOMENTUM) * gradient[i] * gradient[i];
            gradient[i] = (float) (correction * mean[i] / (Math.sqrt(meanSquare[i]) + 1e-9));
        }
        return gradient;
    }

    private float[] muon(UnaryOperator<float[]> orthogonaliser, float[] gradient) {
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * gradient[i];
        }
        float[] direction = orthogonaliser.apply(withLength(gradient, 1));
        return withLength(direction, STEP_SIZE * Math.sqrt(direction.length));
    }

    private <T> float[] orthogonalised(Tensors<T> t, float[] values) {
        boolean tall = matrix.rows() > matrix.columns();
        T x = t.constant(values, matrix.rows(), matrix.columns());
        for (int i = 0; i < NEWTON_SCHULZ_STEPS; i++) {
            T turned = t.permuted(x, 1, 0);
            T gram = tall ? t.product(turned, x) : t.product(x, turned);
            // The quintic of Jordan et al., "Muon" (2024).
            T factor = t.plus(t.scaled(gram, -4.7750f), t.scaled(t.product(gram, gram), 2.0315f));
            x = t.plus(t.scaled(x, 3.4445f), tall ? t.product(x, factor) : t.product(factor, x));
        }
        return t.values(x);
    }

    public static double squaredLength(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value * value;
        }
        return sum;
    }

    private static float[] withLength(float[] values, double length) {
        float scale = (float) (length / (Math.sqrt(squaredLength(values)) + 1e-12));
        for (int i = 0; i < values.length; i++) {
            values[i] *= scale;
        }
        return values;
    }
}
