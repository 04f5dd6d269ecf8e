package org.texnib.editing.internal.correction;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Shortens a formula to the symbols that matter and their neighbours, so that it stays legible on a small card. */
final class Excerpt {
    /** A formula of so many symbols is shown whole. */
    private static final int SHORT = 6;

    /** A neighbour or a part of more symbols than this gives way to dots. */
    private static final int SMALL = 3;

    private static final Layout DOTS = Layout.of("\\ldots");

    private final Predicate<Layout> marked;
    private final boolean withNeighbours;

    private Excerpt(Predicate<Layout> marked, boolean withNeighbours) {
        this.marked = marked;
        this.withNeighbours = withNeighbours;
    }

    /** Where no symbol is marked it is the end, where the writing is. */
    static Layout of(Layout formula, Predicate<Layout> marked) {
        List<Layout> nodes = formula.nodes();
        if (nodes.size() <= SHORT) {
            return formula;
        }
        List<Integer> last = nodes.get(nodes.size() - 1).strokes();
        Predicate<Layout> shown = nodes.stream().anyMatch(marked)
                ? marked
                : node -> node.strokes().equals(last);
        Layout roomy = new Excerpt(shown, true).part(formula, true);
        return roomy.nodes().size() <= SHORT + 2 ? roomy : new Excerpt(shown, false).part(formula, true);
    }

    private Layout part(Layout part, boolean outermost) {
        if (!holdsMark(part)) {
            return part.nodes().size() <= SMALL ? part : DOTS;
        }
        // Of a table only the rows that matter are shown, but with all their cells.
        List<List<List<Layout>>> rows = new ArrayList<>();
        for (List<Layout> cells : part.table()) {
            List<List<Layout>> terms = cells.stream().map(Trees::terms).toList();
            if (terms.stream().flatMap(List::stream).anyMatch(this::holdsMark)) {
                rows.add(terms.stream()
                        .map(cell -> Trees.asTerms(row(cell, outermost && cells.size() == 1)))
                        .toList());
            }
        }
        return Trees.table(rows).orElse(DOTS);
    }

    private Layout row(List<Layout> terms, boolean outermost) {
        List<Integer> places = IntStream.range(0, terms.size())
                .filter(i -> holdsMark(terms.get(i)))
                .boxed()
                .toList();
        if (outermost && places.size() == 1) {
            // What differs deep inside a large fraction or a matrix is shown without it, since a card is low.
            Layout term = terms.get(places.get(0));
            List<Layout> parts =
                    term.children().values().stream().filter(this::holdsMark).toList();
            boolean large = Stream.of(Relation.ABOVE, Relation.INSIDE)
                    .anyMatch(relation ->
                            term.child(relation).filter(this::holdsMark).isPresent()
                                    || term.symbol().equals("\\frac"));
            if (large
                    && !marked.test(term)
                    && parts.size() == 1
                    && term.nodes().size() > SMALL
                    && !marked.test(parts.get(0))) {
                return part(parts.get(0), true);
            }
        }
        List<Layout> kept = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Layout term = terms.get(i);
            // A symbol that has moved is told from where it was by the one before it.
            boolean neighbour = term.nodes().size() <= SMALL
                    && (places.contains(i + 1) && (withNeighbours || marked.test(terms.get(i + 1)))
                            || withNeighbours && places.contains(i - 1));
            if (places.contains(i) || neighbour || closesTable(terms, i, places)) {
                Map<Relation, Layout> parts = new EnumMap<>(Relation.class);
                term.children().forEach((relation, inner) -> parts.put(relation, part(inner, false)));
                kept.add(new Layout(term.symbol(), term.strokes(), parts));
            } else if (kept.isEmpty() ? !outermost : !DOTS.equals(kept.get(kept.size() - 1))) {
                kept.add(DOTS);
            }
        }
        if (outermost && DOTS.equals(kept.get(kept.size() - 1))) {
            kept.remove(kept.size() - 1);
        }
        return Layout.row(kept);
    }

    private static boolean closesTable(List<Layout> terms, int index, List<Integer> places) {
        return places.contains(index - 1)
                && terms.get(index - 1).child(Relation.INSIDE).isPresent()
                && Symbols.standard().role(terms.get(index).symbol()) == Symbol.Role.CLOSE;
    }

    private boolean holdsMark(Layout tree) {
        return tree.nodes().stream().anyMatch(marked);
    }
}
