package org.texnib.training.garain;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.texnib.engines.garain.Fusion;
import org.texnib.engines.garain.GarainModel;
import org.texnib.engines.garain.RuleBase;
import org.texnib.engines.garain.Shape;
import org.texnib.engines.garain.Trace;
import org.texnib.engines.internal.Inks;
import org.texnib.engines.internal.Written;
import org.texnib.evaluation.truth.Sample;

/** Table III: how often the right symbol is among the first choices of each classifier and each fusion. */
final class FusionTable {
    private static final int[] TOPS = {1, 2, 3, 5, 10};

    private final GarainModel model;
    private final int[][] right = new int[Fusion.values().length][TOPS.length];
    private int symbols;
    private int agreements;

    FusionTable(GarainModel model) {
        this.model = model;
    }

    /** Adds the symbols of a formula, grouped as the truth has them. */
    void add(Sample sample) {
        List<Trace> traces = Trace.of(Inks.inSymbolUnits(sample.ink()));
        sample.truth().nodes().forEach(node -> add(Lessons.shape(traces, node), Written.classOf(node.symbol())));
    }

    void add(Shape shape, String symbol) {
        List<RuleBase.Verdict> verdicts = model.rules().rank(shape);
        symbols++;
        agreements += !verdicts.isEmpty() && verdicts.get(0).hmmRank() == 0 ? 1 : 0;
        for (Fusion fusion : Fusion.values()) {
            int rank = fusion.rank(verdicts, model.decisions()).stream()
                    .map(Fusion.Choice::symbol)
                    .toList()
                    .indexOf(symbol);
            for (int top = 0; top < TOPS.length; top++) {
                right[fusion.ordinal()][top] += rank >= 0 && rank < TOPS[top] ? 1 : 0;
            }
        }
    }

    void print(String title, PrintWriter out) {
        out.printf(Locale.ROOT, "%s: %d symbols, %% right in the top %s%n", title, symbols, Arrays.toString(TOPS));
        for (Fusion fusion : Fusion.values()) {
            out.printf("  %-30s", fusion.name().toLowerCase(Locale.ROOT).replace('_', ' '));
            for (int count : right[fusion.ordinal()]) {
                out.printf(Locale.ROOT, "%6.1f", 100.0 * count / symbols);
            }
            out.println();
        }
        out.printf(Locale.ROOT, "  similarity of the classifiers %6.2f%n", (double) agreements / symbols);
        out.flush();
    }
}
