package org.texnib.editing.internal.correction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.editing.internal.draft.Layouts;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Sets what an accent, a bar, a root or a fraction bar covers: the selected symbols, and no others. */
final class Cover {
    private static final List<Relation> SCRIPTS = List.of(Relation.SUB, Relation.SUP);

    private final Ink ink;
    private final List<Integer> selection;

    private Cover(Ink ink, List<Integer> selection) {
        this.ink = ink;
        this.selection = selection;
    }

    /** The changed tree; none if nothing near the selection could cover it otherwise than it does. */
    static Optional<Layout> of(Layout tree, Ink ink, List<Integer> selection) {
        Cover cover = new Cover(ink, selection);
        List<Layout> signs = new ArrayList<>(Layouts.inked(tree));
        signs.removeIf(node -> cover.partOf(node).isEmpty());
        // One that is selected is meant; then the innermost over the selection; then the nearest.
        Collections.reverse(signs);
        signs.sort(Comparator.comparing((Layout sign) -> !cover.isSelected(sign))
                .thenComparing(sign -> !cover.isOverSelection(sign))
                .thenComparingDouble(sign -> cover.isOverSelection(sign) ? 0 : cover.distanceTo(sign)));
        Layout unchanged = Trees.mapRows(tree, (terms, place) -> terms);
        return signs.stream()
                .limit(Math.max(1, signs.stream().filter(cover::isSelected).count()))
                .map(sign -> Trees.mapRows(tree, (terms, place) -> cover.changed(terms, sign)))
                .filter(changed -> !changed.equals(unchanged))
                .findFirst();
    }

    private Optional<Relation> partOf(Layout sign) {
        Optional<Relation> part =
                switch (Symbols.standard().role(sign.symbol())) {
                    case OVER -> Optional.of(Relation.BELOW);
                    case UNDER -> Optional.of(Relation.ABOVE);
                    case ROOT, BOX -> Optional.of(Relation.INSIDE);
                    case FRACTION ->
                        Optional.of(
                                ink.select(selection).box().centreY()
                                                < ink.select(sign.strokes())
                                                        .box()
                                                        .centreY()
                                        ? Relation.ABOVE
                                        : Relation.BELOW);
                    default -> Optional.empty();
                };
        return part.filter(relation -> sign.child(relation).isPresent());
    }

    private List<Layout> changed(List<Layout> row, Layout meant) {
        int at = row.stream().map(Layout::strokes).toList().indexOf(meant.strokes());
        if (at < 0) {
            return row;
        }
        Relation part = partOf(meant).orElseThrow();
        Layout sign = row.get(at);
        List<Layout> flat = new ArrayList<>(row.subList(0, at));
        flat.addAll(Trees.terms(sign.child(part).orElseThrow()));
        int oldEnd = flat.size();
        flat.addAll(row.subList(at + 1, row.size()));
        int[] chosen = IntStream.range(0, flat.size())
                .filter(i -> holdsSelection(flat.get(i)))
                .toArray();
        if (chosen.length == 0) {
            return row;
        }
        int first = chosen[0];
        int last = chosen[chosen.length - 1];
        for (Relation script : SCRIPTS) {
            // The sign's scripts stand after the last symbol that it covered, and belong to it unless they stay
            // outside.
            if (sign.child(script)
                    .filter(it -> last != oldEnd - 1 || holdsSelection(it))
                    .isPresent()) {
                flat.set(
                        oldEnd - 1,
                        appended(
                                flat.get(oldEnd - 1), script, sign.child(script).orElseThrow()));
                sign = sign.without(script);
            }
            Optional<Layout> outside = flat.get(last).child(script).filter(it -> !holdsSelection(it));
            if (outside.isPresent()) {
                flat.set(last, flat.get(last).without(script));
                sign = appended(sign, script, outside.get());
            }
        }
        List<Layout> changed = new ArrayList<>(flat.subList(0, first));
        changed.add(sign.with(part, Layout.row(flat.subList(first, last + 1))));
        changed.addAll(flat.subList(last + 1, flat.size()));
        return changed;
    }

    private static Layout appended(Layout term, Relation script, Layout more) {
        return term.with(
                script,
                term.child(script)
                        .map(old -> Layout.row(Stream.concat(Trees.terms(old).stream(), Trees.terms(more).stream())
                                .toList()))
                        .orElse(more));
    }

    private boolean isSelected(Layout symbol) {
        return !Collections.disjoint(symbol.strokes(), selection);
    }

    private boolean holdsSelection(Layout tree) {
        return tree.nodes().stream().anyMatch(this::isSelected);
    }

    private boolean isOverSelection(Layout sign) {
        return partOf(sign).flatMap(sign::child).filter(this::holdsSelection).isPresent();
    }

    private double distanceTo(Layout sign) {
        Box one = ink.select(selection).box();
        Box other = ink.select(sign.strokes()).box();
        return Math.hypot(
                Math.max(0, Math.max(one.left() - other.right(), other.left() - one.right())),
                one.centreY() - other.centreY());
    }
}
