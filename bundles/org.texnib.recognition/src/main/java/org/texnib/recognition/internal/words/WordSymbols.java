package org.texnib.recognition.internal.words;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.recognition.layout.Layout;

/** Words as the symbols of layout trees. */
public final class WordSymbols {

    private WordSymbols() {}

    /** A standard function's command, or else the word as text. */
    public static String of(String word) {
        return Vocabulary.isFunction("\\" + word) ? "\\" + word : text(word);
    }

    public static String text(String word) {
        return "\\text{" + word + "}";
    }

    /** The letters of a word or name in any font. A single letter and a standard function are no such thing. */
    public static Optional<String> word(String symbol) {
        return Optional.of(symbol)
                .filter(name -> name.endsWith("}"))
                .map(Atom::of)
                .filter(Atom::isWord)
                .map(Atom::letters);
    }

    /** The words and names that the formulae have. */
    static WordList in(List<Layout> formulae) {
        Map<String, Integer> counts = new HashMap<>();
        formulae.stream()
                .flatMap(formula -> Handwritten.of(formula).nodes().stream())
                .flatMap(node -> word(node.symbol()).stream())
                .filter(word -> Letters.spell(word) && Letters.isWord(word))
                .forEach(word -> counts.merge(word, 1, Integer::sum));
        // A name that the paper uses once is nearly as welcome as one that it uses all the time.
        counts.replaceAll((word, count) -> (int) Math.sqrt(count));
        return WordList.of(counts);
    }
}
