package org.texnib.training.zhang;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.engines.zhang.Element;
import org.texnib.engines.zhang.Labels;
import org.texnib.evaluation.graph.LabelGraph;
import org.texnib.evaluation.graph.LabelGraphs;
import org.texnib.recognition.layout.Layout;

/** The true stroke label graph, from which the nodes and edges of any tree take their labels (Section 4.3). */
final class Truth {
    final LabelGraph graph;
    private final Map<Integer, Integer> symbolOfStroke = new HashMap<>();
    private final Map<List<Integer>, String> relations = new HashMap<>();

    Truth(Layout layout) {
        graph = LabelGraphs.of(layout);
        for (int symbol = 0; symbol < graph.segments().size(); symbol++) {
            for (String stroke : graph.segments().get(symbol).strokes()) {
                symbolOfStroke.put(Integer.valueOf(stroke), symbol);
            }
        }
        graph.links().forEach(link -> relations.put(List.of(link.from(), link.to()), link.label()));
    }

    /** The index of the stroke's segment in the graph. */
    int symbolOf(int stroke) {
        return symbolOfStroke.get(stroke);
    }

    String label(Element element) {
        int from = symbolOf(element.from());
        int to = symbolOf(element.to());
        return from == to
                ? graph.segments().get(from).label()
                : relations.getOrDefault(List.of(from, to), Labels.NO_RELATION);
    }
}
