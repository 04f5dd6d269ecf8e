package org.texnib.evaluation.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.texnib.evaluation.graph.LabelGraph.Link;
import org.texnib.evaluation.graph.LabelGraph.Segment;

/** Writes a label graph in the object form of {@code .lg}: an O line for each symbol, an R line for each link. */
public final class LgWriter {
    static final String COMMA = "COMMA";

    private LgWriter() {}

    /** The text of the file, which starts with a comment that holds the name. */
    public static String write(String name, LabelGraph graph) {
        StringBuilder text = new StringBuilder("# IUD, " + field(name) + "\n");
        Map<String, Integer> counts = new HashMap<>();
        List<String> ids = new ArrayList<>();
        for (Segment segment : graph.segments()) {
            String label = field(segment.label());
            String id = label + "_" + counts.merge(label, 1, Integer::sum);
            ids.add(id);
            String strokes = segment.strokes().stream().map(LgWriter::field).collect(Collectors.joining(", "));
            text.append("O, " + id + ", " + label + ", 1.0, " + strokes + "\n");
        }
        for (Link link : graph.links()) {
            text.append("R, " + ids.get(link.from()) + ", " + ids.get(link.to()) + ", " + field(link.label()));
            text.append(", 1.0\n");
        }
        return text.toString();
    }

    /** The format has no quoting. */
    private static String field(String text) {
        return text.replace(",", COMMA).replaceAll("\\R", " ");
    }
}
