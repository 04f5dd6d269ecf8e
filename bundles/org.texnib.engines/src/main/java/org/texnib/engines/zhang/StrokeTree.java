package org.texnib.engines.zhang;

import java.util.ArrayList;
import java.util.List;

/**
 * A tree within the intermediate graph (Section 4.2). It lacks the strokes that its root cannot reach.
 *
 * @param edges in depth-first order
 */
public record StrokeTree(int root, List<Element> edges) {
    /** Copies the edges. */
    public StrokeTree {
        edges = List.copyOf(edges);
    }

    /** The root, then each edge followed by the node that it leads to. */
    public List<Element> elements() {
        List<Element> elements = new ArrayList<>(List.of(Element.node(root)));
        for (Element edge : edges) {
            elements.add(edge);
            elements.add(Element.node(edge.to()));
        }
        return elements;
    }
}
