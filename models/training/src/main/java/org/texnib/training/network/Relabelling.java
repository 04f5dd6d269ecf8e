package org.texnib.training.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Weights;

/** Gives a trained stroke network other labels, so that it need not start again when the symbol table grows. */
final class Relabelling {
    /** A new label starts as a less likely double of its model. */
    private static final float HANDICAP = 3;

    private Relabelling() {}

    static Weights of(Weights old, List<String> labels) {
        Map<String, Integer> known = old.indices();
        Matrix from = old.matrix("label");
        Matrix to = Matrix.zeros(from.rows(), labels.size());
        Matrix bias = Matrix.zeros(1, labels.size());
        for (int label = 0; label < labels.size(); label++) {
            String name = labels.get(label);
            int model = known.getOrDefault(name, known.getOrDefault(modelOf(name), -1));
            bias.values()[label] = (model < 0 ? 0 : old.matrix("label.bias").values()[model])
                    - (known.containsKey(name) ? 0 : HANDICAP);
            for (int row = 0; model >= 0 && row < from.rows(); row++) {
                to.values()[row * labels.size() + label] = from.values()[row * from.columns() + model];
            }
        }
        Map<String, Matrix> matrices = new LinkedHashMap<>(old.matrices());
        matrices.put("label", to);
        matrices.put("label.bias", bias);
        return new Weights(labels, matrices);
    }

    private static String modelOf(String label) {
        return Symbols.standard().find(label).map(Symbol::shape).orElse("\\cos");
    }
}
