package org.texnib.recognition;

import java.util.List;

/**
 * What else one symbol of the best reading might be.
 *
 * @param confidence from 0 to 1: the share of belief that these strokes are the symbol as read
 * @param symbols the symbol as read, then the alternatives, likeliest first
 */
public record SymbolChoices(List<Integer> strokes, double confidence, List<String> symbols) {
    /** Copies the lists. */
    public SymbolChoices {
        strokes = List.copyOf(strokes);
        symbols = List.copyOf(symbols);
    }
}
