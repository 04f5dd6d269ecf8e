package org.texnib.training.network;

import java.util.List;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.texnib.recognition.internal.network.Matrix;

/** Numbers into DeepLearning4J and out of it. */
public final class NativeArrays {
    private NativeArrays() {}

    /** Copies in bulk, where {@code Nd4j.create} goes number by number. Recurrent layers read the order 'f'. */
    public static INDArray of(float[] values, char order, long... shape) {
        INDArray array = Nd4j.createUninitialized(DataType.FLOAT, shape, order);
        array.data().asNioFloat().put(values);
        return array;
    }

    /** The rows of all these parameters. */
    public static Matrix stacked(List<INDArray> parts) {
        int columns = (int) parts.get(0).size(parts.get(0).rank() - 1);
        float[] values = Nd4j.toFlattened('c', parts).toFloatVector();
        return new Matrix(values.length / columns, columns, values);
    }
}
