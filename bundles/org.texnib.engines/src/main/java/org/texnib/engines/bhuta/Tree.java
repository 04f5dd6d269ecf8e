package org.texnib.engines.bhuta;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.texnib.engines.internal.Written;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Symbols from left to right, and the edges that a parser has drawn between them. Edges point to later symbols. */
final class Tree {
    private final List<Written> symbols;
    private final BiFunction<Written, Written, Relation> classifier;
    private final List<Map<Relation, Integer>> edges = new ArrayList<>();

    Tree(List<Written> unsorted, BiFunction<Written, Written, Relation> classifier) {
        this.classifier = classifier;
        symbols = sorted(unsorted);
        symbols.forEach(symbol -> edges.add(new EnumMap<>(Relation.class)));
    }

    int size() {
        return symbols.size();
    }

    /** The predicted relation. A layout tree has limits as scripts. */
    Relation predict(int source, int sink) {
        Relation relation = classifier.apply(symbols.get(source), symbols.get(sink));
        if (symbols.get(source).takesLimits() && (relation == Relation.ABOVE || relation == Relation.BELOW)) {
            return relation == Relation.ABOVE ? Relation.SUP : Relation.SUB;
        }
        return relation;
    }

    void connect(int source, Relation relation, int sink) {
        edges.get(source).put(relation, sink);
    }

    Layout layout() {
        Layout[] built = new Layout[size()];
        for (int i = size() - 1; i >= 0; i--) {
            Map<Relation, Layout> children = new EnumMap<>(Relation.class);
            edges.get(i).forEach((relation, sink) -> children.put(relation, built[sink]));
            Written symbol = symbols.get(i);
            boolean divides =
                    symbol.isBar() && children.containsKey(Relation.ABOVE) && children.containsKey(Relation.BELOW);
            built[i] = new Layout(divides ? "\\frac" : symbol.symbol(), symbol.strokes(), children);
        }
        return built[0];
    }

    /**
     * Algorithm 1, line 2: by least x. A bar or a sum is the root of what it spans (Figure 1), so it comes before that
     * even where it starts a little further right.
     */
    private static List<Written> sorted(List<Written> symbols) {
        List<Written> byWidth = symbols.stream()
                .sorted(Comparator.comparingDouble(symbol -> symbol.box().width()))
                .toList();
        double[] starts = new double[byWidth.size()];
        for (int i = 0; i < starts.length; i++) {
            Written symbol = byWidth.get(i);
            Box box = symbol.box();
            starts[i] = box.left();
            boolean spans = symbol.isBar() || symbol.takesLimits() || symbol.role() == Role.ROOT;
            for (int other = 0; spans && other < i; other++) {
                double centre = byWidth.get(other).box().centreX();
                if (centre > box.left() && centre < box.right()) {
                    starts[i] = Math.min(starts[i], starts[other]);
                }
            }
        }
        return IntStream.range(0, starts.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> starts[i]).thenComparing(Comparator.reverseOrder()))
                .map(byWidth::get)
                .toList();
    }
}
