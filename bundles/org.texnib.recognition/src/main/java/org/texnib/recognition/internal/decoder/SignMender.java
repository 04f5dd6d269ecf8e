package org.texnib.recognition.internal.decoder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.layout.Layout;

/** Joins a sign whose parts stand so far apart that they were read as two relations, which never follow each other. */
record SignMender(Constraints constraints) {
    private static final Map<String, String> SIGNS = Map.of(
            "< <", "\\ll",
            "> >", "\\gg",
            "= >", "\\Rightarrow",
            "< \\Rightarrow", "\\Leftrightarrow",
            "\\Leftarrow >", "\\Leftrightarrow",
            "\\rightarrow >", "\\twoheadrightarrow");

    Layout mended(Layout parsed) {
        return parsed.nodes().stream().anyMatch(node -> isAngle(node.symbol()))
                ? Trees.mapRows(parsed, (row, place) -> mended(row))
                : parsed;
    }

    /** From the right, so that the three parts of an equivalence join. */
    private List<Layout> mended(List<Layout> row) {
        List<Layout> terms = new ArrayList<>(row);
        for (int i = terms.size() - 2; i >= 0; i--) {
            List<Layout> pair = terms.subList(i, i + 2);
            Optional<Layout> sign = joined(pair).filter(whole -> !mayBeBrackets(pair, row));
            if (sign.isPresent()) {
                pair.clear();
                pair.add(sign.get());
            }
        }
        return terms;
    }

    private Optional<Layout> joined(List<Layout> pair) {
        return Optional.ofNullable(
                        SIGNS.get(pair.get(0).symbol() + " " + pair.get(1).symbol()))
                .map(sign -> Trees.joined(pair, sign))
                .filter(sign -> pair.get(0).children().isEmpty() && constraints.admits(StrokeSet.of(sign.strokes())));
    }

    /** Some write angle brackets as these signs, and those do nest. */
    private static boolean mayBeBrackets(List<Layout> pair, List<Layout> row) {
        return pair.stream().allMatch(term -> isAngle(term.symbol()))
                && row.stream()
                        .anyMatch(term -> isAngle(term.symbol())
                                && !term.symbol().equals(pair.get(0).symbol()));
    }

    private static boolean isAngle(String symbol) {
        return symbol.equals("<") || symbol.equals(">");
    }
}
