package org.texnib.engines.zhang;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texnib.engines.internal.Given;

/** Section 4.6, step 2: a symbol is a connected component whose nodes and edges have the same label. */
final class Segmentation {
    private Segmentation() {}

    /** The symbols in the order of writing. Those that the user has given stay as given. */
    static List<Segment> of(Map<Element, Guess> guesses, int strokes, Given given) {
        Set<Integer> free = new HashSet<>(given.free());
        Components components = new Components(strokes);
        guesses.forEach((edge, guess) -> {
            if (free.contains(edge.from())
                    && free.contains(edge.to())
                    && !edge.isNode()
                    && joins(guess, guesses.get(Element.node(edge.from())), guesses.get(Element.node(edge.to())))
                    && given.allows(components.union(edge.from(), edge.to()))) {
                components.join(edge.from(), edge.to());
            }
        });
        List<List<Integer>> found = components.groups().stream()
                .filter(group -> free.contains(group.get(0)))
                .toList();
        return given.with(found).stream()
                .map(group -> new Segment(
                        group,
                        given.label(group)
                                .map(label -> new Guess(label, 1))
                                .orElseGet(() -> likeliest(group, guesses))))
                .toList();
    }

    private static boolean joins(Guess edge, Guess from, Guess to) {
        return edge.label().equals(from.label()) && edge.label().equals(to.label());
    }

    private static Guess likeliest(List<Integer> strokes, Map<Element, Guess> guesses) {
        return strokes.stream()
                .map(stroke -> guesses.get(Element.node(stroke)))
                .reduce(Guess::or)
                .orElseThrow();
    }
}
