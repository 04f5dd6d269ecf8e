package org.texnib.recognition.internal.decoder;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.internal.words.WordSymbols;
import org.texnib.recognition.layout.Layout;

/** Tells the word "a" from the variable, which looks the same: "is a group", but "let a be" and "if a divides". */
record Articles(Constraints constraints) {
    /** Words that mostly lead to a noun. */
    private static final Set<String> BEFORE = Vocabulary.words(
            "admits as be by choose consider define exists fix for form forms given has have in is not of on pick take to with");

    /** Words that follow a variable, and no article. So do verbs, which end in s. */
    private static final Set<String> AFTER = Vocabulary.words(
            "and are as at be by can equal even for from if iff in instead into itself modulo must not odd of on only or"
                    + " over so such that the then times to we when where which will with");

    Layout asWords(Layout formula) {
        return formula.nodes().stream().anyMatch(node -> word(node).isPresent())
                ? Trees.mapRows(formula, (row, place) -> asWords(row))
                : formula;
    }

    /** In a row that has an a anywhere else, all are variables. */
    private List<Layout> asWords(List<Layout> row) {
        List<Layout> terms = new ArrayList<>(row);
        for (int i = 1; i + 1 < row.size(); i++) {
            if (isArticle(row.get(i - 1), row.get(i), row.get(i + 1))) {
                terms.set(i, Trees.renamed(row.get(i), WordSymbols.text("a")));
            }
        }
        boolean variable = terms.stream()
                .flatMap(term -> term.nodes().stream())
                .anyMatch(node -> node.symbol().equals("a"));
        return variable ? row : terms;
    }

    private boolean isArticle(Layout before, Layout term, Layout after) {
        return term.symbol().equals("a")
                && term.children().isEmpty()
                && constraints.label(StrokeSet.of(term.strokes())).isEmpty()
                && word(before).filter(BEFORE::contains).isPresent()
                && word(after)
                        .filter(next -> !AFTER.contains(next) && !next.matches(".*[^su]s(?<!basis|series)"))
                        .isPresent();
    }

    private static Optional<String> word(Layout term) {
        return WordSymbols.word(term.symbol()).map(word -> word.toLowerCase(Locale.ROOT));
    }
}
