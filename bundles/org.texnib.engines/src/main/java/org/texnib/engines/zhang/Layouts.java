package org.texnib.engines.zhang;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.engines.internal.Written;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Section 4.6, step 5. A layout relates whole symbols and names their strokes, so it is the stroke label graph with
 * every missing edge added. Only CROHME's names need translating.
 */
final class Layouts {
    private static final String FRACTION = "\\frac";
    private static final String ROOT = "\\sqrt";

    private Layouts() {}

    /** Children before parents, and without recursion, since a row is as deep as it is long. */
    static Layout of(SymbolTree tree) {
        List<Integer> order = new ArrayList<>(List.of(tree.root()));
        for (int i = 0; i < order.size(); i++) {
            order.addAll(tree.children(order.get(i)).values());
        }
        Map<Integer, Layout> finished = new HashMap<>();
        for (int i = order.size() - 1; i >= 0; i--) {
            Segment segment = tree.symbol(order.get(i));
            Map<String, Integer> links = tree.children(order.get(i));
            String symbol = Symbols.standard().canonical(segment.guess().label());
            if (Written.BAR.equals(symbol) && (links.containsKey(Labels.ABOVE) || links.containsKey(Labels.BELOW))) {
                symbol = FRACTION;
            }
            Map<Relation, Layout> children = new EnumMap<>(Relation.class);
            for (Map.Entry<String, Integer> link : links.entrySet()) {
                children.put(relation(symbol, link.getKey(), links), finished.get(link.getValue()));
            }
            finished.put(order.get(i), new Layout(symbol, segment.strokes(), children));
        }
        return finished.get(order.get(0));
    }

    /** CROHME has limits above and below their operator; in a layout they are its scripts, if those are free. */
    private static Relation relation(String parent, String label, Map<String, Integer> links) {
        boolean fraction = FRACTION.equals(parent);
        return switch (label) {
            case Labels.ABOVE ->
                fraction || ROOT.equals(parent) || links.containsKey(Labels.SUPERSCRIPT)
                        ? Relation.ABOVE
                        : Relation.SUP;
            case Labels.BELOW -> fraction || links.containsKey(Labels.SUBSCRIPT) ? Relation.BELOW : Relation.SUB;
            case Labels.INSIDE -> Relation.INSIDE;
            case Labels.SUPERSCRIPT -> Relation.SUP;
            case Labels.SUBSCRIPT -> Relation.SUB;
            default -> Relation.RIGHT;
        };
    }
}
