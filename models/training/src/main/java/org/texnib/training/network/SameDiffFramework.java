package org.texnib.training.network;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.nd4j.autodiff.samediff.SDVariable;
import org.nd4j.autodiff.samediff.SameDiff;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.texnib.recognition.internal.network.Vectors;

/** DeepLearning4J's SameDiff. */
public final class SameDiffFramework implements Framework {
    static {
        // Version 1.0.0-M2.1 prints a line for every operation that it differentiates, and has no switch for that.
        System.setOut(new PrintStream(System.out, true, StandardCharsets.UTF_8) {
            @Override
            public void println(String line) {
                if (line == null || !line.startsWith("Added differentiated op ")) {
                    super.println(line);
                }
            }
        });
    }

    @Override
    public String name() {
        return "dl4j";
    }

    @Override
    public Tensors<?> open() {
        return new Graph(SameDiff.create());
    }

    private record Graph(SameDiff graph) implements Tensors<SDVariable> {
        @Override
        public SDVariable constant(float[] values, long... shape) {
            return graph.constant(NativeArrays.of(values, 'c', shape));
        }

        @Override
        public SDVariable variable(float[] values, long... shape) {
            return graph.var(NativeArrays.of(values, 'c', shape));
        }

        @Override
        public SDVariable affine(SDVariable inputs, SDVariable weights, SDVariable bias) {
            return inputs.mmul(weights).add(bias);
        }

        @Override
        public SDVariable product(SDVariable left, SDVariable right) {
            return graph.mmul(left, right);
        }

        @Override
        public SDVariable plus(SDVariable left, SDVariable right) {
            return left.add(right);
        }

        @Override
        public SDVariable times(SDVariable left, SDVariable right) {
            return left.mul(right);
        }

        @Override
        public SDVariable scaled(SDVariable tensor, float factor) {
            return tensor.mul(factor);
        }

        @Override
        public SDVariable relu(SDVariable tensor) {
            return graph.nn.relu(tensor, 0);
        }

        @Override
        public SDVariable log(SDVariable tensor) {
            return graph.math.log(tensor);
        }

        @Override
        public SDVariable softplus(SDVariable tensor) {
            // The built-in one overflows for large arguments.
            return relu(tensor)
                    .add(graph.math.log1p(graph.math.exp(graph.math.abs(tensor).neg())));
        }

        @Override
        public SDVariable normalised(SDVariable matrix) {
            SDVariable centred = matrix.sub(matrix.mean(true, 1));
            return centred.div(
                    graph.math.sqrt(centred.mul(centred).mean(true, 1).add(Vectors.NORM_EPSILON)));
        }

        @Override
        public SDVariable softmax(SDVariable tensor, int axis) {
            return graph.nn.softmax(tensor, axis);
        }

        @Override
        public SDVariable logSoftmax(SDVariable tensor, int axis) {
            return log(softmax(tensor, axis).add(1e-30));
        }

        @Override
        public SDVariable sum(SDVariable tensor, int... axes) {
            return tensor.sum(axes);
        }

        @Override
        public SDVariable reshaped(SDVariable tensor, long... shape) {
            return graph.reshape(tensor, shape);
        }

        @Override
        public SDVariable permuted(SDVariable tensor, int... axes) {
            return graph.permute(tensor, axes);
        }

        @Override
        public SDVariable joined(SDVariable left, SDVariable right) {
            return graph.concat(1, left, right);
        }

        @Override
        public float[] values(SDVariable tensor) {
            return flat(tensor.eval());
        }

        @Override
        public Gradients gradients(SDVariable loss, List<SDVariable> variables) {
            loss.markAsLoss();
            List<String> names = variables.stream().map(SDVariable::name).toList();
            var results = graph.calculateGradientsAndOutputs(Map.of(), List.of(loss.name()), names);
            return new Gradients(
                    flat(results.getOutputs().get(loss.name()))[0],
                    names.stream().map(n -> flat(results.getGradients().get(n))).toList());
        }

        @Override
        public void close() {
            // ND4J frees its arrays when they are collected.
        }

        private static float[] flat(INDArray array) {
            return array.dup('c').data().asFloat();
        }
    }
}
