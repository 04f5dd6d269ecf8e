package org.texnib.recognition.internal.words;

import java.util.Optional;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Vocabulary;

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
}
