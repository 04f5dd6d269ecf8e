package org.texnib.latex.internal.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Builds parts and tables from terms: nodes that have no neighbour yet. */
final class Trees {
    private static final List<Relation> NEIGHBOURS = List.of(Relation.RIGHT, Relation.NEXT_CELL, Relation.NEXT_ROW);

    private Trees() {}

    /** The table of those rows of cells of terms, without its empty cells and rows. */
    static Optional<Layout> table(List<List<List<Layout>>> rows) {
        Layout below = null;
        for (List<List<Layout>> row : reversed(rows)) {
            Layout following = null;
            for (List<Layout> cell : reversed(row)) {
                if (!cell.isEmpty()) {
                    List<Layout> terms = new ArrayList<>(cell);
                    if (following != null) {
                        terms.add(terms.remove(terms.size() - 1).with(Relation.NEXT_CELL, following));
                    }
                    following = Layout.row(terms);
                }
            }
            if (following != null) {
                below = below == null ? following : following.with(Relation.NEXT_ROW, below);
            }
        }
        return Optional.ofNullable(below);
    }

    /** The terms, at least one, as a whole formula or script: there a table needs nothing to hang on. */
    static Layout part(List<Layout> terms) {
        Layout first = terms.get(0);
        boolean onlyTable = terms.size() == 1
                && first.symbol().equals(Vocabulary.NOTHING)
                && first.children().size() == 1;
        return onlyTable ? first.child(Relation.INSIDE).orElse(first) : Layout.row(terms);
    }

    /** Adds a table to a row: into the bracket that it follows, or on its own. A single cell is no table. */
    static void addTable(List<Layout> terms, Layout table) {
        if (!isTable(table)) {
            table.baseline().forEach(node -> terms.add(node.without(Relation.RIGHT)));
            return;
        }
        int last = terms.size() - 1;
        boolean afterBracket = last >= 0
                && Vocabulary.OPENING.contains(terms.get(last).symbol())
                && terms.get(last).children().isEmpty();
        Layout holder = afterBracket ? terms.remove(last) : Layout.of(Vocabulary.NOTHING);
        terms.add(holder.with(Relation.INSIDE, table));
    }

    /** Whether the part has several rows or cells. */
    static boolean isTable(Layout part) {
        List<List<Layout>> rows = part.table();
        return rows.size() > 1 || rows.get(0).size() > 1;
    }

    /** The children that belong to the symbol itself, as its neighbours do not. */
    static Map<Relation, Layout> parts(Layout node) {
        Map<Relation, Layout> parts = new EnumMap<>(Relation.class);
        parts.putAll(node.children());
        parts.keySet().removeAll(NEIGHBOURS);
        return parts;
    }

    static boolean isBarePrime(Layout node) {
        return node.symbol().equals(Vocabulary.PRIME)
                && node.children().keySet().stream().allMatch(Relation.RIGHT::equals);
    }

    private static <T> List<T> reversed(List<T> items) {
        List<T> reversed = new ArrayList<>(items);
        Collections.reverse(reversed);
        return reversed;
    }
}
