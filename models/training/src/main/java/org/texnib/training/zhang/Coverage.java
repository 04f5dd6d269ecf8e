package org.texnib.training.zhang;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.texnib.engines.zhang.Components;
import org.texnib.engines.zhang.Element;
import org.texnib.evaluation.graph.Found;
import org.texnib.evaluation.graph.LabelGraph;

/**
 * How much of the truth a set of edges could give if every node and edge were labelled rightly (Section 5.2.1).
 * Every edge between two symbols counts as a relation found, so the unnecessary ones lower the precision.
 */
record Coverage(Found segments, Found classes, Found relations) {
    static Coverage of(Truth truth, int strokes, Collection<Element> edges) {
        Components components = new Components(strokes);
        edges.stream()
                .filter(edge -> truth.symbolOf(edge.from()) == truth.symbolOf(edge.to()))
                .forEach(edge -> components.join(edge.from(), edge.to()));
        int[] symbolOf = new int[strokes];
        List<LabelGraph.Segment> segments = new ArrayList<>();
        for (List<Integer> group : components.groups()) {
            group.forEach(stroke -> symbolOf[stroke] = segments.size());
            segments.add(new LabelGraph.Segment(
                    truth.label(Element.node(group.get(0))),
                    group.stream().map(String::valueOf).toList()));
        }
        LabelGraph found = new LabelGraph(
                segments,
                edges.stream()
                        .map(edge -> new LabelGraph.Link(symbolOf[edge.from()], symbolOf[edge.to()], truth.label(edge)))
                        .filter(link -> link.from() != link.to())
                        .toList());
        return new Coverage(
                Found.segments(truth.graph, found),
                Found.classes(truth.graph, found),
                Found.relations(truth.graph, found));
    }

    Coverage plus(Coverage other) {
        return new Coverage(
                segments.plus(other.segments), classes.plus(other.classes), relations.plus(other.relations));
    }
}
