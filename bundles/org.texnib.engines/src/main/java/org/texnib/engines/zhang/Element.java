package org.texnib.engines.zhang;

/** What gets one label: a directed edge between two strokes, or a node, which is a stroke paired with itself. */
public record Element(int from, int to) {
    public static Element node(int stroke) {
        return new Element(stroke, stroke);
    }

    public boolean isNode() {
        return from == to;
    }
}
