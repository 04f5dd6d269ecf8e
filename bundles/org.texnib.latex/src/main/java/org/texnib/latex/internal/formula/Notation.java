package org.texnib.latex.internal.formula;

import java.util.List;
import java.util.Map;

/**
 * How an author spells things.
 *
 * @param spellings the author's command for a symbol or a superscript that would be written otherwise
 * @param operators the author's macro for a name that is written in letters
 * @param differential the d of dx
 * @param beforeDifferential what sets it off in an integral
 * @param shorthands macros for parts of formulae, in the order in which they are tried
 */
public record Notation(
        Map<String, String> spellings,
        Map<String, String> operators,
        String differential,
        String beforeDifferential,
        List<Shorthand> shorthands) {
    /** Plain LaTeX. */
    public static final Notation PLAIN = new Notation(Map.of(), Map.of(), "d", "\\,", List.of());

    /** Copies the collections. */
    public Notation {
        spellings = Map.copyOf(spellings);
        operators = Map.copyOf(operators);
        shorthands = List.copyOf(shorthands);
    }

    /** The author's spelling of a symbol, or of its alphabet. */
    String spell(String symbol) {
        int brace = symbol.indexOf('{');
        if (brace > 0) {
            String alphabet = symbol.substring(0, brace);
            return spellings.getOrDefault(symbol, spellings.getOrDefault(alphabet, alphabet) + symbol.substring(brace));
        }
        String usual = symbol.equals("\\rightarrow") ? "\\to" : symbol;
        return spellings.getOrDefault(usual, usual);
    }
}
