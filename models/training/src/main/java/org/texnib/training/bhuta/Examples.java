package org.texnib.training.bhuta;

import java.util.ArrayList;
import java.util.List;
import org.texnib.engines.bhuta.BoxAngles;
import org.texnib.engines.bhuta.Segmenter;
import org.texnib.engines.bhuta.SymbolFeatures;
import org.texnib.engines.internal.Inks;
import org.texnib.engines.internal.Written;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.network.PenPath;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** What labelled formulae teach the three parts. */
record Examples(List<Neighbours> pairs, List<Grower.Example> symbols, List<Grower.Example> relations) {
    /** Two successive strokes, and whether they are in one symbol. */
    record Neighbours(Segmenter.Pair pair, boolean together) {}

    static Examples of(List<Sample> samples) {
        Examples examples = new Examples(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        samples.forEach(examples::add);
        return examples;
    }

    private void add(Sample sample) {
        Ink ink = Inks.inSymbolUnits(sample.ink());
        List<PenPath> paths = SymbolFeatures.preprocess(ink);
        int[] symbolOf = new int[paths.size()];
        for (Layout node : sample.truth().nodes()) {
            Written source = Written.of(node, ink);
            node.strokes().forEach(stroke -> symbolOf[stroke] = node.strokes().get(0));
            symbols.add(new Grower.Example(SymbolFeatures.of(paths, node.strokes()), source.symbol()));
            node.children().forEach((relation, child) -> {
                // The recursive parser asks about every symbol of a sub-expression, not only about its root.
                for (Layout sink : relation == Relation.RIGHT ? List.of(child) : child.nodes()) {
                    relations.add(new Grower.Example(
                            BoxAngles.of(
                                    source.box(), ink.select(sink.strokes()).box()),
                            asWritten(source, relation).name()));
                }
            });
        }
        for (int next = 1; next < paths.size(); next++) {
            pairs.add(new Neighbours(
                    Segmenter.Pair.of(paths.get(next - 1), paths.get(next)), symbolOf[next - 1] == symbolOf[next]));
        }
    }

    private static Relation asWritten(Written source, Relation relation) {
        if (!source.takesLimits() || relation == Relation.RIGHT) {
            return relation;
        }
        return relation == Relation.SUP ? Relation.ABOVE : Relation.BELOW;
    }
}
