package org.texnib.recognition.internal.placement;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbol.Kind;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.network.StrokeFeatures;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Walks through a reading. A symbol's context holds only symbols before it, so that their densities multiply. */
public final class Situations {
    /** The kinds that show where a line is and how large its writing. */
    private static final Kind[] GUIDES = {
        Kind.SMALL, Kind.ASCENDING, Kind.DESCENDING, Kind.LONG, Kind.CENTRED, Kind.TALL
    };

    private static final int RELATIONS = Relation.values().length;
    private static final int EXTENT = 4;

    /** Two relations, the parent and what its row hangs from, the row's guides, and the sizes of the peers. */
    public static final int CONTEXT = 2 * RELATIONS + 2 * (EXTENT + 1) + GUIDES.length * (EXTENT + 2);

    private final Ruler ruler;
    private final List<Situation> situations = new ArrayList<>();

    /** By the number of scripts that a symbol is in: its peers anywhere in the formula. */
    private final Map<Integer, Map<Kind, Extent>> peers = new HashMap<>();

    /** A symbol that others hang from. The guides are those of its row so far, the latest counting most. */
    private record Anchor(String symbol, Extent extent, Row row) {}

    private record Row(Relation relation, Extent base, int depth, Map<Kind, Extent> guides) {
        Row(Relation relation, Extent base, int depth) {
            this(relation, base, depth, new EnumMap<>(Kind.class));
        }
    }

    private Situations(Ruler ruler) {
        this.ruler = ruler;
    }

    /** One for each symbol, in reading order. */
    public static List<Situation> of(Layout reading, Ruler ruler) {
        Situations walk = new Situations(ruler);
        walk.row(reading, Relation.RIGHT, new Anchor("", Extent.MIDDLE, new Row(Relation.RIGHT, Extent.MIDDLE, 0)));
        return walk.situations;
    }

    private void row(Layout first, Relation relation, Anchor base) {
        boolean script = relation == Relation.SUB || relation == Relation.SUP;
        Row row = new Row(relation, base.extent, base.row.depth + (script ? 1 : 0));
        Map<Kind, Extent> alike = peers.computeIfAbsent(row.depth, depth -> new EnumMap<>(Kind.class));
        Anchor parent = base;
        for (Layout node : first.baseline()) {
            Extent extent = ruler.of(node.strokes());
            float[] context = context(parent == base ? relation : Relation.RIGHT, parent, alike);
            float[] measures = {extent.logHeight(), extent.logWidth(), extent.centre() - parent.extent.centre()};
            situations.add(new Situation(node.symbol(), parent.symbol, context, measures));
            Symbols.standard().find(node.symbol()).map(Symbol::kind).ifPresent(kind -> {
                row.guides.merge(kind, extent, Extent::blended);
                alike.merge(kind, extent, Extent::blended);
            });
            parent = new Anchor(node.symbol(), extent, row);
            for (Map.Entry<Relation, Layout> child : node.children().entrySet()) {
                if (child.getKey() != Relation.RIGHT) {
                    row(child.getValue(), child.getKey(), parent);
                }
            }
        }
    }

    private static float[] context(Relation relation, Anchor parent, Map<Kind, Extent> peers) {
        float[] context = new float[CONTEXT];
        context[relation.ordinal()] = 1;
        context[RELATIONS + parent.row.relation.ordinal()] = 1;
        int at = 2 * RELATIONS;
        float level = parent.extent.centre();
        for (Extent extent : List.of(parent.extent, parent.row.base)) {
            put(context, at, extent, level);
            context[at + EXTENT] = extent.logWidth();
            at += EXTENT + 1;
        }
        for (Kind kind : GUIDES) {
            if (parent.row.guides.containsKey(kind)) {
                put(context, at, parent.row.guides.get(kind), level);
            }
            if (peers.containsKey(kind)) {
                context[at + EXTENT] = 1;
                context[at + EXTENT + 1] = peers.get(kind).logHeight();
            }
            at += EXTENT + 2;
        }
        return context;
    }

    private static void put(float[] context, int at, Extent extent, float level) {
        context[at] = 1;
        context[at + 1] = StrokeFeatures.squash(extent.top() - level) * 2;
        context[at + 2] = StrokeFeatures.squash(extent.bottom() - level) * 2;
        context[at + 3] = extent.logHeight();
    }
}
