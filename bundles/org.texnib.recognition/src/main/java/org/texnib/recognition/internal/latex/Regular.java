package org.texnib.recognition.internal.latex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Mends a tree so that {@link Layout#table} reaches every symbol, and so that it is not too deep to walk. */
final class Regular {
    private Regular() {}

    /** The tree with its cells and rows linked in the usual places, and all that lies deeper than that in one row. */
    static Layout of(Layout part, int depth) {
        if (depth <= 0) {
            return Layout.row(part.nodes().stream()
                    .map(node -> new Layout(node.symbol(), node.strokes(), Map.of()))
                    .toList());
        }
        List<List<List<Layout>>> rows = new ArrayList<>();
        Deque<Layout> waitingRows = new ArrayDeque<>(List.of(part));
        while (!waitingRows.isEmpty()) {
            List<List<Layout>> cells = new ArrayList<>();
            Deque<Layout> waitingCells = new ArrayDeque<>(List.of(waitingRows.remove()));
            while (!waitingCells.isEmpty()) {
                List<Layout> terms = new ArrayList<>();
                for (Layout node : waitingCells.remove().baseline()) {
                    node.child(Relation.NEXT_CELL).ifPresent(waitingCells::add);
                    node.child(Relation.NEXT_ROW).ifPresent(waitingRows::add);
                    terms.add(term(node, depth));
                }
                cells.add(terms);
            }
            rows.add(cells);
        }
        return Trees.table(rows).orElseThrow();
    }

    private static Layout term(Layout node, int depth) {
        Map<Relation, Layout> parts = new EnumMap<>(Relation.class);
        node.children().forEach((relation, child) -> {
            if (relation.compareTo(Relation.RIGHT) < 0) {
                parts.put(relation, of(child, depth - 1));
            }
        });
        return new Layout(node.symbol(), node.strokes(), parts);
    }
}
