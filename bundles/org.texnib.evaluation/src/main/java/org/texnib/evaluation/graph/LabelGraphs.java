package org.texnib.evaluation.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.texnib.evaluation.graph.LabelGraph.Link;
import org.texnib.evaluation.graph.LabelGraph.Segment;
import org.texnib.evaluation.truth.Alphabet;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Turns layouts into label graphs, with CROHME's names for symbols and relations. */
public final class LabelGraphs {
    private static final Map<String, String> LABELS = Map.of("\\frac", "-", "<", "\\lt", ">", "\\gt");

    private LabelGraphs() {}

    /** The graph of the tree's own links, with each stroke named by its index. */
    public static LabelGraph of(Layout layout) {
        return of(layout, Integer::toString);
    }

    /** The graph of the tree's own links. */
    public static LabelGraph of(Layout layout, IntFunction<String> strokeName) {
        List<Placement> placements = Placement.of(layout);
        List<Segment> segments = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (Placement placement : placements) {
            if (placement.parent() >= 0) {
                String relation = name(placement.relation(), placements.get(placement.parent()));
                links.add(new Link(placement.parent(), segments.size(), relation));
            }
            List<String> strokes =
                    placement.strokes().stream().map(strokeName::apply).toList();
            segments.add(new Segment(label(placement.symbol()), strokes));
        }
        return new LabelGraph(segments, links);
    }

    /** CROHME's class for a symbol. */
    public static String label(String symbol) {
        return LABELS.getOrDefault(symbol, Alphabet.CROHME.classOf(symbol));
    }

    private static String name(Relation relation, Placement parent) {
        return switch (relation) {
            case RIGHT -> "Right";
            case ABOVE -> "Above";
            case BELOW -> "Below";
            case INSIDE -> "Inside";
            case SUB -> takesLimits(parent.symbol()) ? "Below" : "Sub";
            case SUP -> takesLimits(parent.symbol()) ? "Above" : "Sup";
            case NEXT_CELL -> "NextCell";
            case NEXT_ROW -> "NextRow";
        };
    }

    /** A tree does not tell a limit from a script, so each operator gets what TeX would give it. */
    private static boolean takesLimits(String symbol) {
        return "\\lim".equals(symbol)
                || Symbols.standard().role(symbol) == Symbol.Role.LARGE && !symbol.endsWith("int");
    }
}
