package org.texnib.evaluation.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.evaluation.graph.LabelGraph.Link;
import org.texnib.evaluation.graph.LabelGraph.Segment;
import org.texnib.latex.internal.text.Encodings;
import org.texnib.recognition.ink.InkException;
import org.texnib.recognition.internal.inkfiles.Limit;

/**
 * Reads {@code .lg} files in the stroke form (N and E lines), the object form (O, and R or EO lines), or both. Weights
 * are ignored. The graph must be one reading: a stroke has one label, and two symbols one relation.
 */
public final class LgReader {
    private static final int MOST_LINES = 250_000;
    private static final int FIRST_STROKE = 4;
    private static final String SAME_SYMBOL = "*";
    private static final String NO_RELATION = "_";

    /** The short names of CROHME 2013. */
    private static final Map<String, String> RELATIONS =
            Map.of("R", "Right", "HOR", "Right", "A", "Above", "B", "Below", "I", "Inside");

    private record Edge(int line, boolean betweenObjects, String from, String to, String label) {}

    private record Pair(int from, int to) {}

    private final String name;
    private final Map<String, String> labelOfStroke = new LinkedHashMap<>();
    private final Map<String, String> strokeOfObject = new HashMap<>();
    private final Map<String, String> leaders = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();

    private LgReader(String name) {
        this.name = name;
    }

    /** The graph in these bytes. The name serves only for messages. */
    public static LabelGraph read(String name, byte[] content) throws InkException {
        LgReader reader = new LgReader(name);
        Iterator<String> lines = Encodings.decode(content).lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next().strip();
            if (number > MOST_LINES) {
                throw new InkException(name, "more than the limit of " + MOST_LINES + " lines");
            }
            if (!line.isEmpty() && !line.startsWith("#")) {
                String[] fields = line.split(",", FIRST_STROKE + Limit.STROKES.most() + 1);
                reader.readLine(number, Arrays.stream(fields).map(String::strip).toList());
            }
        }
        if (reader.labelOfStroke.isEmpty()) {
            throw new InkException(name, "not a label graph: it has no N or O line");
        }
        return reader.graph();
    }

    private void readLine(int line, List<String> fields) throws InkException {
        String kind = fields.get(0);
        int needed =
                switch (kind) {
                    case "N" -> 3;
                    case "E", "R", "EO" -> 4;
                    case "O" -> FIRST_STROKE + 1;
                    default -> throw fault(line, "not a label graph: a line must start with N, E, O, R, EO or #");
                };
        if (fields.size() < needed || fields.subList(0, needed).contains("")) {
            throw fault(line, "an " + kind + " line needs " + needed + " fields; a comma is written COMMA");
        }
        switch (kind) {
            case "N" -> addStroke(line, fields.get(1), fields.get(2));
            case "O" -> addObject(line, fields);
            default -> edges.add(new Edge(line, !"E".equals(kind), fields.get(1), fields.get(2), fields.get(3)));
        }
    }

    private void addObject(int line, List<String> fields) throws InkException {
        String first = fields.get(FIRST_STROKE);
        if (strokeOfObject.put(fields.get(1), first) != null) {
            throw fault(line, "a second symbol has the same name");
        }
        for (String stroke : fields.subList(FIRST_STROKE, fields.size())) {
            if (!stroke.isEmpty()) {
                addStroke(line, stroke, fields.get(2));
                leaders.put(stroke, first);
            }
        }
    }

    private void addStroke(int line, String stroke, String label) throws InkException {
        if (labelOfStroke.put(stroke, label) != null) {
            throw fault(line, "a stroke is labelled a second time");
        }
        if (labelOfStroke.size() > Limit.STROKES.most()) {
            throw new InkException(name, Limit.STROKES.refusal());
        }
        leaders.put(stroke, stroke);
    }

    private LabelGraph graph() throws InkException {
        List<Edge> relations = new ArrayList<>();
        for (Edge edge : edges) {
            String from = stroke(edge, edge.from());
            String to = stroke(edge, edge.to());
            if (joins(edge.label(), from, to)) {
                if (!labelOfStroke.get(from).equals(labelOfStroke.get(to))) {
                    throw fault(edge.line(), "strokes of one symbol have different labels");
                }
                leaders.put(leader(to), leader(from));
            } else if (!NO_RELATION.equals(edge.label())) {
                relations.add(new Edge(edge.line(), false, from, to, edge.label()));
            }
        }
        Map<String, List<String>> groups = new LinkedHashMap<>();
        labelOfStroke
                .keySet()
                .forEach(stroke -> groups.computeIfAbsent(leader(stroke), key -> new ArrayList<>())
                        .add(stroke));
        List<Segment> segments = new ArrayList<>();
        Map<String, Integer> segmentOfStroke = new HashMap<>();
        groups.forEach((leader, strokes) -> {
            strokes.forEach(stroke -> segmentOfStroke.put(stroke, segments.size()));
            segments.add(new Segment(labelOfStroke.get(leader).replace(LgWriter.COMMA, ","), strokes));
        });
        return new LabelGraph(segments, links(relations, segmentOfStroke));
    }

    /** Later files label such an edge with the class of the symbol. */
    private boolean joins(String label, String from, String to) {
        return SAME_SYMBOL.equals(label)
                || label.equals(labelOfStroke.get(from)) && label.equals(labelOfStroke.get(to));
    }

    private List<Link> links(List<Edge> relations, Map<String, Integer> segmentOfStroke) throws InkException {
        Map<Pair, Link> links = new LinkedHashMap<>();
        for (Edge edge : relations) {
            int from = segmentOfStroke.get(edge.from());
            int to = segmentOfStroke.get(edge.to());
            Link link = new Link(from, to, RELATIONS.getOrDefault(edge.label(), edge.label()));
            if (from == to) {
                throw fault(edge.line(), "a symbol is related to itself");
            }
            if (!links.computeIfAbsent(new Pair(from, to), pair -> link).equals(link)) {
                throw fault(edge.line(), "two symbols get a second, different relation");
            }
        }
        return List.copyOf(links.values());
    }

    private String stroke(Edge edge, String end) throws InkException {
        return Optional.ofNullable(edge.betweenObjects() ? strokeOfObject.get(end) : end)
                .filter(labelOfStroke::containsKey)
                .orElseThrow(() -> fault(edge.line(), "the edge names a stroke or symbol that the file lacks"));
    }

    private String leader(String stroke) {
        String leader = stroke;
        while (!leaders.get(leader).equals(leader)) {
            leaders.put(leader, leaders.get(leaders.get(leader)));
            leader = leaders.get(leader);
        }
        return leader;
    }

    private InkException fault(int line, String reason) {
        return new InkException(name, "line " + line + ": " + reason);
    }
}
