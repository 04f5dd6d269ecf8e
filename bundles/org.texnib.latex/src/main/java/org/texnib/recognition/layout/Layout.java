package org.texnib.recognition.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A symbol layout tree: one symbol, and all that hangs from it. The root is the first symbol of the formula.
 *
 * @param symbol its LaTeX as the symbol table spells it, such as {@code x}, {@code \alpha}, {@code \frac} for a
 *     fraction bar or {@code \hat}; or the macro of a taught symbol
 * @param strokes the indices of its strokes, ascending; none if the tree does not come from ink
 * @param children at most one for each relation, in the order of {@link Relation}
 */
public record Layout(String symbol, List<Integer> strokes, Map<Relation, Layout> children) {
    /** Copies its arguments. */
    public Layout {
        if (symbol.isEmpty()) {
            throw new IllegalArgumentException("A layout needs a symbol");
        }
        strokes = strokes.size() < 2
                ? List.copyOf(strokes)
                : strokes.stream().sorted().toList();
        children = children.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(children));
    }

    /** A lone symbol without strokes. */
    public static Layout of(String symbol) {
        return new Layout(symbol, List.of(), Map.of());
    }

    /** The terms, of which there must be at least one, each right of the one before. */
    public static Layout row(List<Layout> terms) {
        Layout row = terms.get(terms.size() - 1);
        for (int i = terms.size() - 2; i >= 0; i--) {
            row = terms.get(i).with(Relation.RIGHT, row);
        }
        return row;
    }

    public Optional<Layout> child(Relation relation) {
        return Optional.ofNullable(children.get(relation));
    }

    /** This tree with that child added or replaced. */
    public Layout with(Relation relation, Layout child) {
        Map<Relation, Layout> changed = new EnumMap<>(Relation.class);
        changed.putAll(children);
        changed.put(relation, child);
        return new Layout(symbol, strokes, changed);
    }

    /** This tree without that child. */
    public Layout without(Relation relation) {
        Map<Relation, Layout> changed = new EnumMap<>(Relation.class);
        changed.putAll(children);
        changed.remove(relation);
        return new Layout(symbol, strokes, changed);
    }

    /** This node and those that follow it on its baseline. */
    public List<Layout> baseline() {
        List<Layout> nodes = new ArrayList<>();
        for (Layout node = this; node != null; node = node.children.get(Relation.RIGHT)) {
            nodes.add(node);
        }
        return nodes;
    }

    /** The rows of cells that start here, each cell as its first node. Plain text is one row of one cell. */
    public List<List<Layout>> table() {
        List<List<Layout>> rows = new ArrayList<>();
        for (Layout row = this; row != null; row = row.children.get(Relation.NEXT_ROW)) {
            List<Layout> cells = new ArrayList<>();
            for (Layout cell = row; cell != null; ) {
                cells.add(cell);
                List<Layout> baseline = cell.baseline();
                cell = baseline.get(baseline.size() - 1).children.get(Relation.NEXT_CELL);
            }
            rows.add(cells);
        }
        return rows;
    }

    /** Every node in reading order: a parent, then its children in the order of {@link Relation}. */
    public List<Layout> nodes() {
        List<Layout> nodes = new ArrayList<>();
        Deque<Layout> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Layout node = waiting.pop();
            nodes.add(node);
            List<Layout> below = new ArrayList<>(node.children.values());
            Collections.reverse(below);
            below.forEach(waiting::push);
        }
        return nodes;
    }

    // A row is as deep as it is long, so a record's own recursive comparison would overflow the stack.

    @Override
    public boolean equals(Object other) {
        return this == other || other instanceof Layout layout && flattened().equals(layout.flattened());
    }

    @Override
    public int hashCode() {
        return flattened().hashCode();
    }

    private List<List<Object>> flattened() {
        return nodes().stream()
                .map(node -> List.<Object>of(node.symbol, node.strokes, List.copyOf(node.children.keySet())))
                .toList();
    }
}
