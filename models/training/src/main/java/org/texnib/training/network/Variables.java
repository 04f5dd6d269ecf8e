package org.texnib.training.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.internal.network.Weights;

/** The weights of a network within one computation. */
public final class Variables<T> {
    private final Tensors<T> tensors;
    private final Map<String, T> byName = new LinkedHashMap<>();

    public Variables(Tensors<T> tensors, Weights weights) {
        this.tensors = tensors;
        weights.matrices().forEach((name, m) -> byName.put(name, tensors.variable(m.values(), m.rows(), m.columns())));
    }

    public T get(String name) {
        return byName.get(name);
    }

    public T dense(String layer, T inputs) {
        return tensors.affine(inputs, get(layer), get(layer + ".bias"));
    }

    /** By each matrix of the weights, in their order. */
    public Tensors.Gradients gradients(T loss) {
        return tensors.gradients(loss, List.copyOf(byName.values()));
    }
}
