package org.texnib.training.djl;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Activation;
import ai.djl.nn.core.Linear;
import ai.djl.nn.norm.LayerNorm;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.jni.JniUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.training.network.Framework;
import org.texnib.training.network.Tensors;

/** PyTorch through the Deep Java Library: the same training, several times faster. */
public final class DjlFramework implements Framework {
    /** Whether matrix products are in bfloat16. That pays only on a processor that has instructions for it. */
    private static final boolean MIXED_PRECISION = "1".equals(System.getenv("TEXNIB_BFLOAT16"));

    /** PyTorch reads inputs in place, so each thread lends it one block of native memory over and over. */
    private static final ThreadLocal<ByteBuffer> INPUTS =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(1 << 26));

    @Override
    public String name() {
        return "djl";
    }

    @Override
    public Tensors<?> open() {
        NDManager manager = NDManager.newBaseManager("PyTorch");
        // DJL's own gradient collector allows only one thread.
        JniUtils.setGradMode(true);
        if (MIXED_PRECISION) {
            Autocast.set(true);
        }
        return new Eager(manager, INPUTS.get().clear());
    }

    private record Eager(NDManager manager, ByteBuffer inputs) implements Tensors<NDArray> {
        private static final int CACHE_LINE = 64;

        @Override
        public NDArray constant(float[] values, long... shape) {
            int bytes = Float.BYTES * values.length;
            int start = inputs.position() + CACHE_LINE - inputs.alignmentOffset(inputs.position(), CACHE_LINE);
            ByteBuffer block = inputs.slice(start, bytes).order(ByteOrder.nativeOrder());
            inputs.position(start + bytes);
            block.asFloatBuffer().put(values);
            return manager.create(block, new Shape(shape), DataType.FLOAT32);
        }

        @Override
        public NDArray variable(float[] values, long... shape) {
            NDArray variable = constant(values, shape);
            variable.setRequiresGradient(true);
            return variable;
        }

        @Override
        public NDArray affine(NDArray rows, NDArray weights, NDArray bias) {
            return Linear.linear(rows, weights.transpose(), bias.reshape(-1)).singletonOrThrow();
        }

        @Override
        public NDArray product(NDArray left, NDArray right) {
            return left.matMul(right);
        }

        @Override
        public NDArray plus(NDArray left, NDArray right) {
            return left.add(right);
        }

        @Override
        public NDArray times(NDArray left, NDArray right) {
            return left.mul(right);
        }

        @Override
        public NDArray scaled(NDArray tensor, float factor) {
            return tensor.mul(manager.create(factor));
        }

        @Override
        public NDArray relu(NDArray tensor) {
            return Activation.relu(tensor);
        }

        @Override
        public NDArray log(NDArray tensor) {
            return single(tensor).log();
        }

        @Override
        public NDArray softplus(NDArray tensor) {
            // The built-in one overflows for large arguments.
            NDArray exact = single(tensor);
            return relu(exact).add(exact.abs().neg().exp().add(1).log());
        }

        @Override
        public NDArray normalised(NDArray matrix) {
            Shape row = new Shape(matrix.getShape().get(1));
            return LayerNorm.layerNorm(single(matrix), row, manager.ones(row), manager.zeros(row), Vectors.NORM_EPSILON)
                    .singletonOrThrow();
        }

        @Override
        public NDArray softmax(NDArray tensor, int axis) {
            return single(tensor).softmax(axis);
        }

        @Override
        public NDArray logSoftmax(NDArray tensor, int axis) {
            return single(tensor).logSoftmax(axis);
        }

        @Override
        public NDArray sum(NDArray tensor, int... axes) {
            return single(tensor).sum(axes);
        }

        @Override
        public NDArray reshaped(NDArray tensor, long... shape) {
            return tensor.reshape(shape);
        }

        @Override
        public NDArray permuted(NDArray tensor, int... axes) {
            return tensor.transpose(axes);
        }

        @Override
        public NDArray joined(NDArray left, NDArray right) {
            return left.concat(right, 1);
        }

        @Override
        public float[] values(NDArray tensor) {
            ByteBuffer bytes = single(tensor).toByteBuffer(true).order(ByteOrder.nativeOrder());
            float[] values = new float[bytes.remaining() / Float.BYTES];
            bytes.asFloatBuffer().get(values);
            return values;
        }

        @Override
        public Gradients gradients(NDArray loss, List<NDArray> variables) {
            JniUtils.backward((PtNDArray) loss, (PtNDArray) manager.ones(loss.getShape()), false, false);
            return new Gradients(
                    loss.getFloat(),
                    variables.stream().map(v -> values(v.getGradient())).toList());
        }

        @Override
        public void close() {
            manager.close();
        }

        /**
         * In float32, by promotion. DJL's own conversions will not do: one aborts the process when it is asked the type
         * of a bfloat16 tensor, and the other cuts the tensor off from the gradients.
         */
        private NDArray single(NDArray tensor) {
            return MIXED_PRECISION ? tensor.add(manager.zeros(new Shape(1))) : tensor;
        }
    }
}
