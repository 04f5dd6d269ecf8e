package org.texnib.evaluation.graph;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * One symbol of a layout, and where it hangs.
 *
 * @param strokes ascending
 * @param parent its index in the same list; -1 for the first symbol
 * @param relation to the parent; the first symbol counts as standing right of nothing
 */
public record Placement(String symbol, List<Integer> strokes, int parent, Relation relation) {
    /** CROHME counts each of these as one symbol, however it is written. */
    private static final Map<String, String> WORDS =
            Map.of("sin", "\\sin", "cos", "\\cos", "tan", "\\tan", "log", "\\log", "lim", "\\lim", "...", "\\ldots");

    private static final int WORD_LENGTH = 3;

    private record Place(int parent, Relation relation) {}

    /** The symbols that have strokes, parents first, with letters and dots joined where CROHME has one symbol. */
    public static List<Placement> of(Layout layout) {
        List<Placement> placements = new ArrayList<>();
        Map<Layout, Place> places = new IdentityHashMap<>();
        places.put(layout, new Place(-1, Relation.RIGHT));
        for (Layout node : layout.nodes()) {
            Place place = places.get(node);
            if (place == null) {
                // A later letter of a word.
                continue;
            }
            List<Layout> pieces = word(node).orElse(List.of(node));
            List<Integer> strokes = pieces.stream()
                    .flatMap(piece -> piece.strokes().stream())
                    .sorted()
                    .toList();
            if (!strokes.isEmpty()) {
                String symbol = pieces.size() == 1 ? node.symbol() : WORDS.get(spelling(pieces));
                placements.add(new Placement(symbol, strokes, place.parent(), place.relation()));
            }
            int index = strokes.isEmpty() ? place.parent() : placements.size() - 1;
            pieces.forEach(piece -> piece.children().forEach((relation, child) -> {
                if (pieces.stream().noneMatch(other -> other == child)) {
                    places.put(child, new Place(index, relation));
                }
            }));
        }
        return placements;
    }

    private static Optional<List<Layout>> word(Layout first) {
        List<Layout> pieces = new ArrayList<>(List.of(first));
        while (pieces.size() < WORD_LENGTH) {
            Layout last = pieces.get(pieces.size() - 1);
            Optional<Layout> next = last.child(Relation.RIGHT);
            if (next.isEmpty()
                    || last.child(Relation.SUB).isPresent()
                    || last.child(Relation.SUP).isPresent()) {
                return Optional.empty();
            }
            pieces.add(next.get());
        }
        return WORDS.containsKey(spelling(pieces)) ? Optional.of(pieces) : Optional.empty();
    }

    private static String spelling(List<Layout> pieces) {
        StringBuilder spelling = new StringBuilder();
        pieces.forEach(piece -> spelling.append("\\cdot".equals(piece.symbol()) ? "." : piece.symbol()));
        return spelling.toString();
    }
}
