package org.texnib.recognition.internal.network;

import java.util.List;
import java.util.stream.Stream;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;

/** The stroke network's labels for ink that holds more than one symbol. They follow those of the symbol table. */
public final class Runs {
    /** A word or a name, printed or joined up. */
    public static final String WORD = "\\text";

    /** Two neighbours that share a stroke. */
    public static final String JOINED = "\\joined";

    public static final List<String> ALL = List.of(WORD, JOINED);

    private Runs() {}

    /** Every symbol of the table, and then these. */
    public static List<String> afterSymbols() {
        return Stream.concat(Symbols.standard().all().stream().map(Symbol::latex), ALL.stream())
                .toList();
    }
}
