package org.texnib.recognition.internal.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Tells a lim sup from the limit of a supremum: its subscript stands under both words. */
final class TwoWordLimits {
    private static final int LETTERS = 3;

    private TwoWordLimits() {}

    /** Moves such a subscript from the first word to the second, where the name that they spell ends. */
    static List<Layout> shared(List<Layout> row, Extents extents) {
        List<Layout> terms = new ArrayList<>(row);
        for (int i = 0; i + 1 < terms.size(); i++) {
            Optional<Layout> script = terms.get(i).child(Relation.SUB);
            if (script.isEmpty()) {
                continue;
            }
            List<Layout> first = terms.subList(Math.max(0, i + 1 - length(terms.get(i))), i + 1);
            int end = Math.min(terms.size(), i + 1 + length(terms.get(i + 1)));
            List<Layout> second = terms.subList(i + 1, end);
            if (spelt(first).equals("lim")
                    && spelt(second).matches("sup|inf")
                    && second.stream().allMatch(term -> term.children().isEmpty())
                    && isUnderBoth(script.get(), first, second, extents)) {
                terms.set(i, terms.get(i).without(Relation.SUB));
                terms.set(end - 1, terms.get(end - 1).with(Relation.SUB, script.get()));
            }
        }
        return terms;
    }

    /** The terms of the word that this one may be, or be a letter of. */
    private static int length(Layout term) {
        return term.symbol().length() == 1 ? LETTERS : 1;
    }

    private static String spelt(List<Layout> terms) {
        return terms.stream().map(term -> term.symbol().replace("\\", "")).collect(Collectors.joining());
    }

    private static boolean isUnderBoth(Layout script, List<Layout> first, List<Layout> second, Extents extents) {
        Box limit = extents.of(List.of(script));
        Box lim = extents.of(
                first.stream().map(term -> term.without(Relation.SUB)).toList());
        Box word = extents.of(second);
        return limit.right() > word.left() + word.width() / 4 && limit.centreX() > lim.centreX() + lim.width() / 4;
    }
}
