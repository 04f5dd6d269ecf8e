package org.texnib.latex.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Builds parts and tables from terms: nodes that have no neighbour yet. */
public final class Trees {
    private static final List<Relation> NEIGHBOURS = List.of(Relation.RIGHT, Relation.NEXT_CELL, Relation.NEXT_ROW);

    /**
     * Where a row stands.
     *
     * @param parent the symbol whose part it is; empty for a line of the formula
     */
    public record Place(String parent, Relation relation) {
        private static final Place LINE = new Place("", Relation.RIGHT);

        public boolean isScript() {
            return relation == Relation.SUB || relation == Relation.SUP;
        }

        /** Whether it stands over or under a brace or a relation, where there is room for a sentence. */
        public boolean isLabel() {
            return parent.endsWith("brace") || Vocabulary.role(parent) == Symbol.Role.RELATION;
        }
    }

    private Trees() {}

    /** Changes each row of terms, inner rows first. What becomes empty is left out. */
    public static Layout mapRows(Layout layout, BiFunction<List<Layout>, Place, List<Layout>> change) {
        return mapRows(layout, Place.LINE, change).orElse(Layout.of(Vocabulary.NOTHING));
    }

    /** Puts any number of terms in place of each. */
    public static Layout flatMap(Layout layout, Function<Layout, List<Layout>> change) {
        return mapRows(layout, (row, place) -> {
            List<Layout> terms = new ArrayList<>();
            row.forEach(term -> terms.addAll(change.apply(term)));
            return terms;
        });
    }

    public static Layout withoutStrokes(Layout layout) {
        return flatMap(layout, term -> List.of(new Layout(term.symbol(), List.of(), term.children())));
    }

    /** With each node's index in reading order as its only stroke. */
    public static Layout numbered(Layout layout) {
        List<Layout> nodes = layout.nodes();
        Deque<Layout> done = new ArrayDeque<>();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Map<Relation, Layout> children = new EnumMap<>(Relation.class);
            nodes.get(i).children().keySet().forEach(relation -> children.put(relation, done.pop()));
            done.push(new Layout(nodes.get(i).symbol(), List.of(i), children));
        }
        return done.pop();
    }

    public static Layout renamed(Layout node, String symbol) {
        return symbol.equals(node.symbol()) ? node : new Layout(symbol, node.strokes(), node.children());
    }

    /** Several terms as one symbol, which has all their strokes and the parts of the last. */
    public static Layout joined(List<Layout> terms, String symbol) {
        List<Integer> strokes = terms.stream()
                .flatMap(term -> term.strokes().stream())
                .distinct()
                .toList();
        return new Layout(symbol, strokes, terms.get(terms.size() - 1).children());
    }

    /** One term as several symbols, which all have its strokes. The last has its parts. */
    public static List<Layout> split(Layout term, List<String> symbols) {
        return IntStream.range(0, symbols.size())
                .mapToObj(i -> new Layout(
                        symbols.get(i), term.strokes(), i == symbols.size() - 1 ? term.children() : Map.of()))
                .toList();
    }

    /** The terms of the baseline that starts at the node. */
    public static List<Layout> terms(Layout first) {
        return first.baseline().stream()
                .map(node -> new Layout(node.symbol(), node.strokes(), parts(node)))
                .toList();
    }

    /** A part as terms that can stand in a row. The list can be changed. */
    public static List<Layout> asTerms(Layout part) {
        List<Layout> terms = new ArrayList<>();
        addTable(terms, part);
        return terms;
    }

    public static Map<Relation, Layout> scripts(Layout node) {
        Map<Relation, Layout> scripts = parts(node);
        scripts.keySet().retainAll(Set.of(Relation.SUB, Relation.SUP));
        return scripts;
    }

    public static boolean isEmptyCell(Layout node) {
        return node.symbol().equals(Vocabulary.NOTHING) && parts(node).isEmpty();
    }

    /** The table in which an empty cell before a full one keeps its place. */
    public static Optional<Layout> tableWithEmptyCells(List<List<List<Layout>>> rows) {
        List<List<List<Layout>>> filled = new ArrayList<>();
        for (List<List<Layout>> row : rows) {
            List<List<Layout>> cells = new ArrayList<>(row);
            for (int i = cells.size() - 2; i >= 0; i--) {
                if (cells.get(i).isEmpty() && !cells.get(i + 1).isEmpty()) {
                    cells.set(i, List.of(Layout.of(Vocabulary.NOTHING)));
                }
            }
            filled.add(cells);
        }
        return table(filled);
    }

    private static Optional<Layout> mapRows(
            Layout part, Place place, BiFunction<List<Layout>, Place, List<Layout>> change) {
        List<List<List<Layout>>> rows = new ArrayList<>();
        for (List<Layout> cells : part.table()) {
            List<List<Layout>> row = new ArrayList<>();
            for (Layout cell : cells) {
                List<Layout> terms = new ArrayList<>();
                for (Layout node : cell.baseline()) {
                    Map<Relation, Layout> parts = new EnumMap<>(Relation.class);
                    parts(node)
                            .forEach((relation, inner) -> mapRows(inner, new Place(node.symbol(), relation), change)
                                    .ifPresent(changed -> parts.put(relation, changed)));
                    terms.add(new Layout(node.symbol(), node.strokes(), parts));
                }
                row.add(change.apply(terms, place));
            }
            rows.add(row);
        }
        return table(rows);
    }

    /** The table of those rows of cells of terms, without its empty cells and rows. */
    public static Optional<Layout> table(List<List<List<Layout>>> rows) {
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
    public static Layout part(List<Layout> terms) {
        Layout first = terms.get(0);
        boolean onlyTable = terms.size() == 1
                && first.symbol().equals(Vocabulary.NOTHING)
                && first.children().size() == 1;
        return onlyTable ? first.child(Relation.INSIDE).orElse(first) : Layout.row(terms);
    }

    /** Adds a table to a row: into the bracket that it follows, or on its own. A single cell is no table. */
    public static void addTable(List<Layout> terms, Layout table) {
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
    public static boolean isTable(Layout part) {
        List<List<Layout>> rows = part.table();
        return rows.size() > 1 || rows.get(0).size() > 1;
    }

    /** The children that belong to the symbol itself, as its neighbours do not. */
    public static Map<Relation, Layout> parts(Layout node) {
        Map<Relation, Layout> parts = new EnumMap<>(Relation.class);
        parts.putAll(node.children());
        parts.keySet().removeAll(NEIGHBOURS);
        return parts;
    }

    public static boolean isBarePrime(Layout node) {
        return node.symbol().equals(Vocabulary.PRIME)
                && node.children().keySet().stream().allMatch(Relation.RIGHT::equals);
    }

    private static <T> List<T> reversed(List<T> items) {
        List<T> reversed = new ArrayList<>(items);
        Collections.reverse(reversed);
        return reversed;
    }
}
