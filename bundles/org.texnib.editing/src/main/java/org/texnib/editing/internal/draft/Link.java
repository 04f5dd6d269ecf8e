package org.texnib.editing.internal.draft;

import java.util.List;
import java.util.Optional;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** An edge of a layout tree. */
public record Link(Layout parent, Relation relation, Layout child) {
    /** Every edge of the tree. */
    public static List<Link> all(Layout tree) {
        return tree.nodes().stream()
                .flatMap(node -> node.children().entrySet().stream()
                        .map(child -> new Link(node, child.getKey(), child.getValue())))
                .toList();
    }

    /** The edge to the symbol with these strokes; none for the first symbol of the formula. */
    public static Optional<Link> to(List<Integer> strokes, Layout tree) {
        return all(tree).stream()
                .filter(link -> link.child.strokes().equals(strokes))
                .findFirst();
    }
}
