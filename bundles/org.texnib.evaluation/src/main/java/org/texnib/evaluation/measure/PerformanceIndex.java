package org.texnib.evaluation.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.evaluation.graph.LabelGraphs;
import org.texnib.evaluation.graph.Placement;
import org.texnib.recognition.layout.Layout;

/** Garain and Chaudhuri's γ (equation 12), in which a misplaced symbol costs less the farther its line is from the main one. */
public final class PerformanceIndex {
    private PerformanceIndex() {}

    /**
     * From 0 to 1, which is perfect. A symbol is recognised if the answer has its strokes and its class, and arranged
     * if the answer has its first stroke on the same line. Both layouts need strokes.
     */
    public static double of(Layout truth, Layout answer) {
        Levels wanted = new Levels(truth);
        Levels given = new Levels(answer);
        Map<Integer, Integer> symbolOfStroke = new HashMap<>();
        for (int i = 0; i < given.placements().size(); i++) {
            for (int stroke : given.placements().get(i).strokes()) {
                symbolOfStroke.put(stroke, i);
            }
        }
        List<Placement> symbols = wanted.placements();
        double errors = 0;
        double total = 0;
        for (int i = 0; i < symbols.size(); i++) {
            int found = symbolOfStroke.getOrDefault(symbols.get(i).strokes().get(0), -1);
            boolean recognised =
                    found >= 0 && same(symbols.get(i), given.placements().get(found));
            boolean arranged = found >= 0 && wanted.path(i).equals(given.path(found));
            double weight = 1.0 / (Math.abs(wanted.level(i)) + 1);
            errors += (recognised ? 0 : 1) + (arranged ? 0 : weight);
            total += 1 + weight;
        }
        return 1 - errors / total;
    }

    private static boolean same(Placement truth, Placement answer) {
        return truth.strokes().equals(answer.strokes())
                && LabelGraphs.label(truth.symbol()).equals(LabelGraphs.label(answer.symbol()));
    }
}
