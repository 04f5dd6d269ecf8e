package org.texnib.engines.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.layout.Layout;

/** Fits a classifier's alternatives to the layout that was read. */
public final class Choices {
    private Choices() {}

    /** The choices of each node, found by its strokes, with the node's own symbol first. */
    public static List<SymbolChoices> inReadingOrder(Layout layout, Map<List<Integer>, SymbolChoices> byStrokes) {
        List<SymbolChoices> ordered = new ArrayList<>();
        for (Layout node : layout.nodes()) {
            SymbolChoices choices = byStrokes.get(node.strokes());
            Set<String> symbols = new LinkedHashSet<>(List.of(node.symbol()));
            symbols.addAll(choices.symbols());
            ordered.add(new SymbolChoices(node.strokes(), choices.confidence(), List.copyOf(symbols)));
        }
        return ordered;
    }
}
