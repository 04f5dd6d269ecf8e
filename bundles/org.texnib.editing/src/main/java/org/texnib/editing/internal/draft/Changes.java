package org.texnib.editing.internal.draft;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.layout.Layout;

/** Where one reading of some ink differs from another. */
public record Changes(Layout reading, Layout from) {
    /** The symbols that have another name, or other strokes. */
    public List<Layout> symbols() {
        List<Layout> before = from.nodes();
        return reading.nodes().stream()
                .filter(node -> before.stream()
                        .noneMatch(old -> old.strokes().equals(node.strokes())
                                && old.symbol().equals(node.symbol())))
                .toList();
    }

    /** The edges that are new, leaving out those that differ only because a parent was grouped otherwise. */
    public List<Link> links() {
        List<Link> before = Link.all(from);
        List<List<Integer>> groups = from.nodes().stream().map(Layout::strokes).toList();
        return Link.all(reading).stream()
                .filter(link -> before.stream()
                        .noneMatch(old -> old.relation() == link.relation()
                                && old.child().strokes().equals(link.child().strokes())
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
