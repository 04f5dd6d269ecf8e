package org.texnib.training.placement;

import static org.texnib.recognition.internal.placement.PlacementModel.FREEDOM;
import static org.texnib.recognition.internal.placement.PlacementModel.HIDDEN;
import static org.texnib.recognition.internal.placement.PlacementModel.OUTPUTS;
import static org.texnib.recognition.internal.placement.Situation.MEASURES;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.placement.PlacementModel;
import org.texnib.recognition.internal.placement.Situation;
import org.texnib.recognition.internal.placement.Situations;
import org.texnib.training.network.Exercise;
import org.texnib.training.network.RandomLayers;
import org.texnib.training.network.Tensors;
import org.texnib.training.network.Variables;

/** The {@link PlacementModel} on a batch, as a differentiable twin of the plain Java one that ships. */
record Placings(List<Situation> situations) implements Exercise {
    private static final int[] WIDTHS = {96, 64, 48};

    /** Copies the first measure, the height, into the places of the other two. */
    private static final float[] HEIGHT_TO_OTHERS = {0, 1, 1, 0, 0, 0, 0, 0, 0};

    static Weights untrained(List<String> symbols, long seed) {
        RandomLayers layers = new RandomLayers(seed);
        layers.addTable(PlacementModel.SYMBOL, symbols.size() + 1, WIDTHS[0], 0.1);
        layers.addTable(PlacementModel.PARENT, symbols.size() + 1, WIDTHS[0], 0.1);
        for (int i = 0; i < WIDTHS.length; i++) {
            layers.add(HIDDEN.get(i), i == 0 ? Situations.CONTEXT : WIDTHS[i - 1], WIDTHS[i], 1.2);
        }
        OUTPUTS.forEach(name -> layers.add(name, WIDTHS[WIDTHS.length - 1], MEASURES, 0.1));
        return layers.weights(symbols);
    }

    @Override
    public int size() {
        return situations.size();
    }

    @Override
    public <T> Tensors.Gradients gradients(Tensors<T> t, Weights weights) {
        Variables<T> variables = new Variables<>(t, weights);
        Map<String, Integer> indices = weights.indices();
        T names = t.plus(
                t.product(oneHot(t, Situation::symbol, indices), variables.get(PlacementModel.SYMBOL)),
                t.product(oneHot(t, Situation::parent, indices), variables.get(PlacementModel.PARENT)));
        T state = t.relu(t.plus(names, variables.dense(HIDDEN.get(0), rows(t, Situation::context))));
        for (String layer : HIDDEN.subList(1, HIDDEN.size())) {
            state = t.relu(variables.dense(layer, state));
        }
        T off = t.plus(rows(t, Situation::measures), t.scaled(variables.dense(OUTPUTS.get(0), state), -1));
        T sharpness = t.scaled(t.softplus(variables.dense(OUTPUTS.get(1), state)), PlacementModel.SHARPNESS);
        T followed = t.times(
                t.product(off, t.constant(HEIGHT_TO_OTHERS, MEASURES, MEASURES)),
                variables.dense(OUTPUTS.get(2), state));
        T deviations = t.times(t.plus(off, t.scaled(followed, -1)), sharpness);
        T tail = t.log(t.plus(t.scaled(t.times(deviations, deviations), 1 / FREEDOM), t.constant(new float[] {1}, 1)));
        T peak = t.plus(t.log(sharpness), t.constant(new float[] {PlacementModel.PEAK}, 1));
        return variables.gradients(t.sum(t.plus(t.scaled(tail, (FREEDOM + 1) / 2), t.scaled(peak, -1)), 0, 1));
    }

    private <T> T oneHot(Tensors<T> t, Function<Situation, String> name, Map<String, Integer> indices) {
        int columns = indices.size() + 1;
        float[] values = new float[size() * columns];
        for (int i = 0; i < size(); i++) {
            values[i * columns + indices.getOrDefault(name.apply(situations.get(i)), columns - 1)] = 1;
        }
        return t.constant(values, size(), columns);
    }

    private <T> T rows(Tensors<T> t, Function<Situation, float[]> row) {
        int columns = row.apply(situations.get(0)).length;
        float[] values = new float[size() * columns];
        for (int i = 0; i < size(); i++) {
            System.arraycopy(row.apply(situations.get(i)), 0, values, i * columns, columns);
        }
        return t.constant(values, size(), columns);
    }
}
