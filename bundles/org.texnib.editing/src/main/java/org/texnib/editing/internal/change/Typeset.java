package org.texnib.editing.internal.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.layout.Layout;

/**
 * A formula as it is shown.
 *
 * @param layout whose nodes each have one stroke, which is their name here
 * @param boxes of each node's own mark, by that name; a node that prints nothing has none
 * @param em the size of the font
 */
public record Typeset(Layout layout, Map<Integer, Box> boxes, double em) {
    /** Copies the boxes. */
    public Typeset {
        boxes = Map.copyOf(boxes);
    }

    /** The node's name; -1 if it has none. */
    static int id(Layout node) {
        return node.strokes().isEmpty() ? -1 : node.strokes().get(0);
    }

    public Optional<Box> box(Layout node) {
        return Optional.ofNullable(boxes.get(id(node)));
    }

    /** Around the nodes and all that hangs from them. */
    public Optional<Box> extent(List<Layout> terms) {
        return terms.stream()
                .flatMap(term -> term.nodes().stream())
                .flatMap(node -> box(node).stream())
                .reduce(Box::union);
    }

    /** Every row of terms, outer rows first. */
    List<List<Layout>> rows() {
        List<List<Layout>> rows = new ArrayList<>();
        Trees.mapRows(layout, (row, place) -> {
            rows.add(0, row);
            return row;
        });
        return rows;
    }

    /** How far apart the boxes are across; negative if they overlap. */
    static double across(Box one, Box other) {
        return Math.max(one.left(), other.left()) - Math.min(one.right(), other.right());
    }

    static double down(Box one, Box other) {
        return Math.max(one.top(), other.top()) - Math.min(one.bottom(), other.bottom());
    }

    static Point centre(Box box) {
        return new Point(box.centreX(), box.centreY());
    }
}
