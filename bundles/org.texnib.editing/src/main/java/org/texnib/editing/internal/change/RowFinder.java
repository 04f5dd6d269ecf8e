package org.texnib.editing.internal.change;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Finds the row of a formula that new ink is written in. Where in the row, the recogniser says. */
record RowFinder(Typeset typeset) {
    /** Whether it starts a line under the formula, and is no script, limit or underline of its last. */
    boolean isNewLine(Box ink) {
        Box all = typeset.extent(List.of(typeset.layout())).orElse(ink);
        double gap = (ink.top() - all.bottom()) / typeset.em();
        boolean limit = gap < 0.7
                && typeset.layout().nodes().stream()
                        .filter(node -> Vocabulary.role(node.symbol()) == Symbol.Role.LARGE
                                || node.symbol().matches(".(lim.*|max|min|sup|inf)"))
                        .flatMap(node -> typeset.box(node).stream())
                        .anyMatch(box -> Math.abs(box.centreX() - ink.centreX()) < 0.5 * typeset.em()
                                && ink.width() < 3 * typeset.em());
        return gap > 0.3 && !limit && !onHole(ink).isPresent();
    }

    /** The name of a node in the row. */
    int rowOf(Box ink) {
        return onHole(ink).orElseGet(() -> within(typeset.layout(), ink));
    }

    /** The place of a symbol that has gone, if the ink lies on one. */
    private Optional<Integer> onHole(Box ink) {
        ToDoubleFunction<Layout> overlap = node -> typeset.box(node)
                .map(box -> Geometry.grown(box, 0.1 * typeset.em()))
                .map(box -> Math.max(0, -Typeset.across(box, ink) + 1) * Math.max(0, -Typeset.down(box, ink) + 1))
                .orElse(0.0);
        return typeset.layout().nodes().stream()
                .filter(node -> node.symbol().equals(Vocabulary.NOTHING) && overlap.applyAsDouble(node) > 0)
                .max(Comparator.comparingDouble(overlap))
                .map(Typeset::id);
    }

    private int within(Layout part, Box ink) {
        List<Layout> row = part.table().stream()
                .flatMap(List::stream)
                .map(Trees::terms)
                .min(Comparator.comparingDouble(terms ->
                        typeset.extent(terms).map(box -> distance(box, ink)).orElse(Double.MAX_VALUE)))
                .orElseThrow();
        for (Layout term : row) {
            for (Map.Entry<Relation, Layout> inner : term.children().entrySet()) {
                if (typeset.extent(List.of(inner.getValue()))
                        .filter(box -> isIn(term, inner.getKey(), box, ink))
                        .isPresent()) {
                    return within(inner.getValue(), ink);
                }
            }
        }
        return row.stream().mapToInt(Typeset::id).max().orElseThrow();
    }

    private static double distance(Box row, Box ink) {
        return 0.3 * Math.max(0, Typeset.across(row, ink))
                + Math.max(0, Math.abs(row.centreY() - ink.centreY()) - 0.3 * row.height());
    }

    private boolean isIn(Layout term, Relation relation, Box part, Box ink) {
        double em = typeset.em();
        Box own = typeset.box(term).orElse(part);
        if (relation == Relation.SUB || relation == Relation.SUP) {
            Box base = typeset.extent(List.of(term.without(Relation.SUB).without(Relation.SUP)))
                    .orElse(part);
            return Typeset.across(part, ink) < 0.35 * em
                    && ink.right() > part.left() - 0.3 * em
                    && ink.height() < Math.max(0.75 * em, 1.3 * part.height())
                    && Math.abs(ink.centreY() - part.centreY())
                            < Math.min(0.25 * em + part.height() / 4, 0.6 * Math.abs(ink.centreY() - base.centreY()));
        } else if (term.symbol().equals(Vocabulary.FRACTION)) {
            boolean side = relation == Relation.ABOVE
                    ? ink.centreY() < own.top() - 0.12 * em
                    : ink.centreY() > own.bottom() + 0.12 * em;
            boolean crosses = ink.top() < own.top() - 0.2 * em && ink.bottom() > own.bottom() + 0.2 * em;
            return side && !crosses && Typeset.across(own, ink) < 0.1 * em && Typeset.down(part, ink) < 0.5 * em;
        } else if (relation == Relation.INSIDE) {
            return ink.centreX() > Math.min(part.left(), own.right()) - 0.2 * em
                    && ink.left() < part.right() + 0.25 * em
                    && Typeset.down(part, ink) < 0.2 * em;
        }
        return term.children().get(relation).baseline().size() > 1 && Geometry.contains(part, Typeset.centre(ink));
    }
}
