package org.texnib.training.network;

import org.texnib.recognition.internal.network.Weights;

/** Examples that a network learns from together. */
public interface Exercise {
    /** How many things the loss is summed over. */
    int size();

    /** The loss, and its gradient by each matrix of the weights, in their order. */
    <T> Tensors.Gradients gradients(Tensors<T> tensors, Weights weights);
}
