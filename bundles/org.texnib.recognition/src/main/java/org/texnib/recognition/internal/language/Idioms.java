package org.texnib.recognition.internal.language;

import java.util.List;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Forms of school and first-year mathematics that the corpora all but lack, so that their n-grams overrule clear ink. */
public final class Idioms {
    /** About half of what the language models hold against such a form. */
    private static final double GAIN = 3;

    private static final int CORNERS = 3;

    private Idioms() {}

    /** For each half-open interval, and each triangle that is named by its corners. */
    public static double gain(Layout formula) {
        return GAIN
                * formula.nodes().stream()
                        .filter(node -> opensHalfOpenInterval(node) || isNamedTriangle(node))
                        .count();
    }

    private static boolean opensHalfOpenInterval(Layout node) {
        if (!"(".equals(node.symbol()) && !"[".equals(node.symbol())
                || node.child(Relation.INSIDE).isPresent()) {
            return false;
        }
        List<Layout> row = node.baseline();
        int commas = 0;
        for (Layout term : row.subList(1, row.size())) {
            switch (term.symbol()) {
                case "," -> commas++;
                case "(", "[" -> {
                    return false;
                }
                case ")", "]" -> {
                    return commas == 1 && "(".equals(node.symbol()) == "]".equals(term.symbol());
                }
                default -> {
                    // Part of an end point.
                }
            }
        }
        return false;
    }

    private static boolean isNamedTriangle(Layout node) {
        return "\\triangle".equals(node.symbol())
                && node.baseline().stream()
                                .skip(1)
                                .map(Layout::symbol)
                                .takeWhile(symbol -> symbol.matches("[A-Z]"))
                                .distinct()
                                .count()
                        == CORNERS;
    }
}
