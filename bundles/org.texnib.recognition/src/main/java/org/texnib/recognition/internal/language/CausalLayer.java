package org.texnib.recognition.internal.language;

import java.util.List;
import org.texnib.recognition.internal.network.Dense;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;

/** One layer of the {@link NeuralModel}: attention to the places so far, then a perceptron. */
public final class CausalLayer {
    /** For each head, what a step back costs. This is all that the model knows of position, so any length will do. */
    public static final List<Float> FADING = List.of(0.7f, 0.25f, 0.08f, 0.02f);

    private final Dense trace;
    private final Dense gathered;
    private final Dense expand;
    private final Dense contract;

    CausalLayer(Weights weights, String name) {
        trace = new Dense(weights, name + ".query", name + ".key", name + ".value");
        gathered = new Dense(weights, name + ".gathered");
        expand = new Dense(weights, name + ".expand");
        contract = new Dense(weights, name + ".contract");
    }

    /**
     * Changes the state of a place.
     *
     * @param earlier the traces of the places before it
     * @return its own trace: the query, the key and the value, side by side
     */
    float[] update(float[] state, float[][] earlier) {
        float[] own = trace.apply(Vectors.normalised(state));
        int width = state.length;
        int size = width / FADING.size();
        float[] seen = new float[width];
        float[] attention = new float[earlier.length + 1];
        for (int head = 0; head < FADING.size(); head++) {
            int from = head * size;
            for (int p = 0; p < attention.length; p++) {
                float[] other = p < earlier.length ? earlier[p] : own;
                attention[p] =
                        Vectors.match(own, from, other, width + from, size) - FADING.get(head) * (earlier.length - p);
            }
            Vectors.softmax(attention);
            for (int p = 0; p < attention.length; p++) {
                float[] other = p < earlier.length ? earlier[p] : own;
                for (int i = from; i < from + size; i++) {
                    seen[i] += attention[p] * other[2 * width + i];
                }
            }
        }
        Vectors.addScaled(state, 1, gathered.apply(seen));
        Vectors.addScaled(state, 1, contract.apply(Vectors.relu(expand.apply(Vectors.normalised(state)))));
        return own;
    }
}
