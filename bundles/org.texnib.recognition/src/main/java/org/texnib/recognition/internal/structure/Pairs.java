package org.texnib.recognition.internal.structure;

import java.util.List;
import java.util.Map;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;

/** Two symbols that share a stroke. The parser holds them as one, named by both with a space between. */
public final class Pairs {
    private Pairs() {}

    public static String of(String first, String second) {
        return first + " " + second;
    }

    /** The two symbols of a pair, or else the symbol itself. */
    public static List<String> symbols(String symbol) {
        if (symbol.indexOf(' ') < 0) {
            return List.of(symbol);
        }
        List<String> parts = List.of(symbol.split(" "));
        return parts.size() == 2
                        && parts.stream()
                                .allMatch(part -> Symbols.standard().find(part).isPresent())
                ? parts
                : List.of(symbol);
    }

    /** The first keeps the strokes, so that none is in two symbols. The second takes the scripts. */
    static List<Layout> apart(Layout term) {
        List<String> symbols = symbols(term.symbol());
        return symbols.size() == 1
                ? List.of(term)
                : List.of(
                        new Layout(symbols.get(0), term.strokes(), Map.of()),
                        new Layout(symbols.get(1), List.of(), term.children()));
    }
}
