package org.texnib.latex.internal.formula;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The groups of LaTeX commands that reading, comparing and writing must agree on. */
public final class Vocabulary {
    /** The strokeless symbol on which a prescript or a table without brackets hangs. */
    public static final String NOTHING = "{}";

    static final String FRACTION = "\\frac";
    static final String ROOT = "\\sqrt";
    static final String PRIME = "\\prime";

    static final Set<String> OVER = words("\\hat \\tilde \\vec \\dot \\ddot \\dddot \\check \\breve \\acute \\grave"
            + " \\mathring \\overline \\overbrace \\overleftarrow \\overleftrightarrow");
    static final Set<String> UNDER = words("\\underline \\underbrace");

    /** Brackets that can hold a table. */
    static final Set<String> OPENING = words("( [ \\{ | \\| \\langle \\lfloor \\lceil");

    /** LaTeX's own operator names, without the backslash. */
    static final Set<String> FUNCTIONS = words("arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd hom"
            + " inf ker lg lim liminf limsup ln log max min Pr sec sin sinh sup tan tanh");

    private Vocabulary() {}

    /** The words of a text, which are separated by single spaces. */
    public static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    /** The words of a text as key, value, key, value. */
    public static Map<String, String> pairs(String text) {
        String[] words = text.split(" ");
        Map<String, String> pairs = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            pairs.put(words[i], words[i + 1]);
        }
        return Map.copyOf(pairs);
    }

    /** Whether the symbol is one of the operator names of LaTeX. */
    public static boolean isFunction(String symbol) {
        return symbol.length() > 2 && symbol.charAt(0) == '\\' && FUNCTIONS.contains(symbol.substring(1));
    }

    static boolean isLatinLetter(String symbol) {
        return symbol.length() == 1 && Tokens.isLetter(symbol.charAt(0));
    }

    static boolean isDigit(String symbol) {
        return symbol.length() == 1 && symbol.charAt(0) >= '0' && symbol.charAt(0) <= '9';
    }
}
