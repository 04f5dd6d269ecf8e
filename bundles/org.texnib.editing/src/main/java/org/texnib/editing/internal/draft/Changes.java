package org.texnib.editing.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.texnib.recognition.layout.Layout;

/** Where one reading of some ink differs from another. */
public record Changes(Layout reading, Layout from) {
    /** Spaces have no ink, and would stand between the symbols that have. */
    public Changes {
        reading = Layouts.withoutSpaces(reading);
        from = Layouts.withoutSpaces(from);
    }

    /** The symbols that have another name, or other strokes. */
    public List<Layout> symbols() {
        Set<Map.Entry<List<Integer>, String>> before = from.nodes().stream()
                .map(old -> Map.entry(old.strokes(), old.symbol()))
                .collect(Collectors.toSet());
        return reading.nodes().stream()
                .filter(node -> !before.contains(Map.entry(node.strokes(), node.symbol())))
                .toList();
    }

    /** The edges that are new, leaving out those that differ only because a parent was grouped otherwise. */
    public List<Link> links() {
        Map<List<Integer>, List<Link>> before = Link.all(from).stream()
                .collect(Collectors.groupingBy(old -> old.child().strokes()));
        Set<List<Integer>> groups = from.nodes().stream().map(Layout::strokes).collect(Collectors.toSet());
        return Link.all(reading).stream()
                .filter(link -> before.getOrDefault(link.child().strokes(), List.of()).stream()
                        .noneMatch(old -> old.relation() == link.relation()
                                && (old.parent().strokes().equals(link.parent().strokes())
                                        || !groups.contains(link.parent().strokes()))))
                .toList();
    }

    /** The strokes of each symbol that an eye should be drawn to. */
    public List<List<Integer>> marked() {
        List<List<Integer>> marked = new ArrayList<>();
        symbols().forEach(node -> marked.add(node.strokes()));
        links().forEach(link -> marked.add(link.child().strokes()));
        return marked;
    }
}
