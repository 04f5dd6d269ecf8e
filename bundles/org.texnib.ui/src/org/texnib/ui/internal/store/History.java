package org.texnib.ui.internal.store;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Past formulae, the latest first. */
public record History(List<PastFormula> formulae) {
    /** No formulae. */
    public static final History EMPTY = new History(List.of());

    /** Beyond this many the oldest is forgotten. */
    public static final int MOST = 1000;

    /** Copies the formulae. */
    public History {
        formulae = List.copyOf(formulae);
    }

    /** With this one in front, in place of any with the same LaTeX in the same document. */
    public History with(PastFormula formula) {
        return new History(Stream.concat(Stream.of(formula), without(formula).formulae.stream())
                .limit(MOST)
                .toList());
    }

    public History without(PastFormula formula) {
        return new History(formulae.stream()
                .filter(past -> !past.latex().equals(formula.latex())
                        || !past.document().equals(formula.document()))
                .toList());
    }

    /** Those whose LaTeX holds every word of the query, whatever the case, spacing and braces. */
    public List<PastFormula> search(String query) {
        List<String> words =
                Arrays.stream(query.split("\\s+")).map(History::packed).toList();
        return formulae.stream()
                .filter(past -> words.stream().allMatch(packed(past.latex() + "\0" + past.plainLatex())::contains))
                .toList();
    }

    private static String packed(String latex) {
        return latex.replaceAll("[\\s{}]", "").toLowerCase(Locale.ROOT);
    }
}
