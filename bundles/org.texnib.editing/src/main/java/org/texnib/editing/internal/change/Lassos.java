package org.texnib.editing.internal.change;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** The loops among some marks. A loop with a bar under it makes a fraction of what it holds. */
final class Lassos {
    /** A loop that is higher than so many ems is no letter. */
    private static final double LARGE = 1.1;

    private final Set<Integer> strokes = new HashSet<>();
    private final Set<Integer> selected = new HashSet<>();
    private Typeset typeset;

    Lassos(Typeset shown, Marks marks) {
        typeset = shown;
        List<Stroke> ink = marks.on(shown).strokes();
        for (int i = 0; i < ink.size(); i++) {
            Stroke loop = ink.get(i);
            boolean lasso = marks.ink().get(i).lasso();
            List<Layout> held = lasso || isClosed(loop) ? held(loop) : List.of();
            if (!held.isEmpty()
                    && i + 1 < ink.size()
                    && isBarUnder(ink.get(i + 1).box(), typeset.extent(held).orElseThrow())) {
                divide(held, ink.get(i + 1).box());
                strokes.addAll(List.of(i, ++i));
            } else if (lasso || held.size() > 1 || !held.isEmpty() && loop.box().height() > LARGE * shown.em()) {
                strokes.add(i);
                held.forEach(term -> term.nodes().forEach(node -> selected.add(Typeset.id(node))));
            }
        }
    }

    /** With the new fractions. Their bars and their empty denominators have boxes, under names that no other node has. */
    Typeset typeset() {
        return typeset;
    }

    /** The indices of the loops and their bars. */
    Set<Integer> strokes() {
        return strokes;
    }

    /** The nodes in loops that have no bar yet. */
    Set<Integer> selected() {
        return selected;
    }

    private static boolean isClosed(Stroke stroke) {
        List<Point> points = stroke.points();
        double side = stroke.box().side();
        return Geometry.length(stroke) > 2 * side
                && points.get(0).distanceTo(points.get(points.size() - 1)) < 0.45 * side;
    }

    private boolean isBarUnder(Box bar, Box held) {
        return bar.height() < 0.3 * bar.width()
                && Typeset.across(bar, held) < -0.5 * held.width()
                && bar.centreY() > held.bottom() - 0.1 * typeset.em()
                && bar.centreY() < held.bottom() + 1.2 * typeset.em();
    }

    /** The terms of the outermost row that has some wholly in the loop. */
    private List<Layout> held(Stroke loop) {
        Predicate<Layout> inside = term -> typeset.extent(List.of(term)).isPresent()
                && term.nodes().stream()
                        .flatMap(node -> typeset.box(node).stream())
                        .allMatch(box -> Geometry.inside(Typeset.centre(box), loop.points()));
        return typeset.rows().stream()
                .filter(row -> row.stream().anyMatch(inside))
                .map(row -> row.subList(
                        IntStream.range(0, row.size())
                                .filter(i -> inside.test(row.get(i)))
                                .min()
                                .orElseThrow(),
                        IntStream.range(0, row.size())
                                        .filter(i -> inside.test(row.get(i)))
                                        .max()
                                        .orElseThrow()
                                + 1))
                .findFirst()
                .orElse(List.of());
    }

    private void divide(List<Layout> held, Box bar) {
        int id = Revision.FIRST_NEW + typeset.boxes().size();
        Map<Integer, Box> boxes = new HashMap<>(typeset.boxes());
        boxes.put(id, bar);
        boxes.put(id + 1, new Box(bar.left(), bar.bottom(), bar.right(), bar.bottom() + 1.2 * typeset.em()));
        Layout fraction = new Layout(
                Vocabulary.FRACTION,
                List.of(id),
                Map.of(
                        Relation.ABOVE,
                        Layout.row(held),
                        Relation.BELOW,
                        new Layout(Vocabulary.NOTHING, List.of(id + 1), Map.of())));
        Layout layout = Trees.mapRows(typeset.layout(), (row, place) -> {
            int start = Collections.indexOfSubList(row, held);
            List<Layout> terms = new ArrayList<>(row);
            if (start >= 0) {
                terms.subList(start, start + held.size()).clear();
                terms.add(start, fraction);
            }
            return terms;
        });
        typeset = new Typeset(layout, boxes, typeset.em());
    }
}
