package org.texnib.evaluation.truth;

import java.util.Map;

/** The symbols that the labels of a corpus tell apart. An answer cannot be blamed for a difference that they lack. */
public enum Alphabet {
    /** Every symbol is its own class. */
    FULL(Map.of()),
    /** CROHME has one class for the decimal point and the product dot, and one for low and centred ellipses. */
    CROHME(Map.of("\\cdot", ".", "\\cdots", "\\ldots")),
    /** Who labels ink by looking at it cannot know whether a looped l was meant as a letter of its own. */
    TRANSCRIBED(Map.of("\\ell", "l"));

    private final Map<String, String> merged;

    Alphabet(Map<String, String> merged) {
        this.merged = merged;
    }

    /** The label that the corpus gives this symbol. */
    public String classOf(String symbol) {
        return merged.getOrDefault(symbol, symbol);
    }
}
