package org.texnib.recognition.internal.inkfiles;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Turns the traces of an InkML document into strokes, in document order. A trace under {@code definitions} is ink only
 * where a view shows it; a view of any other trace merely labels ink that is there already.
 */
final class InkMlReader {
    private static final List<String> INK_ELEMENTS = List.of("trace", "traceGroup", "traceView");

    private record Shown(XmlElement element, Selection selection) {}

    private record Drawn(int stroke, TraceDecoder decoder) {}

    private final Definitions definitions;
    private final Map<XmlElement, XmlElement> parentOfDefined = new HashMap<>();
    private final StrokeCollector strokes = new StrokeCollector();
    private final Set<Shown> shown = new HashSet<>();
    private final Map<String, Drawn> drawn = new HashMap<>();

    // Views can show the same trace over and over, so what they show counts against the limits each time.
    private int visits;
    private long characters;

    /** The length of a step in X in the first context that gives one, so that most files keep their numbers. */
    private double unit;

    private InkMlReader(XmlElement ink) {
        definitions = new Definitions(ink);
        for (XmlElement block : ink.children("definitions")) {
            block.all().forEach(parent -> parent.children().forEach(child -> parentOfDefined.put(child, parent)));
        }
    }

    static InkContent read(XmlElement root) {
        XmlElement ink = root.all("ink").stream()
                .findFirst()
                .orElseThrow(() -> new BadInk(
                        "not InkML: the XML starts with " + BadInk.quote(root.name()) + " and has no ink element"));
        InkMlReader reader = new InkMlReader(ink);
        Context current = reader.definitions.initial();
        for (XmlElement element : ink.children()) {
            current = reader.definitions.after(element, current);
            reader.visit(element, current, Selection.ALL, 0);
        }
        Map<String, Integer> strokeOfTrace = new HashMap<>();
        reader.drawn.forEach((id, trace) -> strokeOfTrace.put(id, trace.stroke()));
        return new InkContent(reader.strokes.coordinates(), annotations(ink), Optional.of(ink), strokeOfTrace);
    }

    private static Map<String, String> annotations(XmlElement ink) {
        Map<String, String> annotations = new LinkedHashMap<>();
        ink.children("annotation").forEach(note -> annotations.putIfAbsent(note.attribute("type"), note.text()));
        return annotations;
    }

    private void visit(XmlElement element, Context around, Selection selection, int depth) {
        visits++;
        Limit.XML_NODES.check(visits);
        Limit.NESTING.check(depth);
        if (!INK_ELEMENTS.contains(element.name()) || !shown.add(new Shown(element, selection))) {
            return;
        }
        Context context = definitions.contextOf(element, around);
        if (element.is("trace")) {
            draw(element, context, selection);
            return;
        }
        Optional<XmlElement> viewed = INK_ELEMENTS.stream()
                .flatMap(kind -> definitions.target(element, "traceDataRef", kind).stream())
                .findFirst()
                .filter(parentOfDefined::containsKey);
        if (viewed.isPresent()) {
            Selection part = selection.equals(Selection.ALL) ? Selection.of(element) : selection;
            visit(viewed.get(), contextAround(viewed.get(), context), part, depth + 1);
        }
        visits += selection.equals(Selection.ALL) ? 0 : element.children().size();
        List<XmlElement> items = element.children().stream()
                .filter(child -> INK_ELEMENTS.contains(child.name()))
                .toList();
        for (int i = selection.start(); i < selection.end(items.size()); i++) {
            visit(items.get(i), context, selection.within(i), depth + 1);
        }
    }

    /** A defined trace takes the context of the groups that hold it before that of the view. */
    private Context contextAround(XmlElement defined, Context ofView) {
        XmlElement parent = parentOfDefined.get(defined);
        while (parentOfDefined.containsKey(parent)
                && parent.attribute("contextRef").isEmpty()) {
            parent = parentOfDefined.get(parent);
        }
        return definitions.contextOf(parent, ofView);
    }

    private void draw(XmlElement trace, Context context, Selection selection) {
        if ("penUp".equalsIgnoreCase(trace.attribute("type"))) {
            return;
        }
        characters += trace.text().length();
        Limit.BYTES.check(characters);
        if (unit == 0) {
            unit = context.step().orElse(0);
        }
        Affine placement = context.placement(unit == 0 ? 1 : unit);
        Optional<Drawn> prior = Optional.ofNullable(drawn.get(trace.reference("priorRef")));
        TraceDecoder decoder = prior.map(Drawn::decoder).orElseGet(() -> new TraceDecoder(context.format()));
        List<Position> points = decoder.decode(trace, (x, y) -> strokes.point(placement.x(x, y), placement.y(x, y)));
        if (selection.start() >= selection.end(points.size())) {
            return;
        }
        int stroke = prior.isPresent() ? prior.get().stroke() : strokes.begin();
        points.subList(selection.start(), selection.end(points.size())).forEach(point -> strokes.add(stroke, point));
        if (!trace.attribute("id").isEmpty()) {
            drawn.putIfAbsent(trace.attribute("id"), new Drawn(stroke, decoder));
        }
    }
}
