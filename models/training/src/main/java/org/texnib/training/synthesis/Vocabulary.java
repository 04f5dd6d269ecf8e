package org.texnib.training.synthesis;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbol.Kind;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.network.Runs;

/** Questions that synthesis asks of the symbol table. */
final class Vocabulary {
    static final Set<String> DOTS = Set.of(".", "\\cdot", "\\dot");

    /** CROHME makes these one symbol even when their letters are apart, so synthesis does too. */
    static final List<String> WHOLE_NAMES = List.of("\\sin", "\\cos", "\\tan", "\\log", "\\lim");

    /** A word without spaces around it, such as a subscript or an operator. The network knows it as any other word. */
    static final String NAME = "\\name";

    /** A wide gap, and an empty cell. They leave no ink, and no node in the truth. */
    static final String GAP = "\\quad";

    static final String EMPTY = "{}";

    private Vocabulary() {}

    private static boolean isRun(String symbol) {
        return symbol.equals(NAME) || Runs.ALL.contains(symbol);
    }

    static Kind kind(String symbol) {
        return isRun(symbol)
                ? Kind.SMALL
                : Symbols.standard().find(symbol).orElseThrow().kind();
    }

    static Role role(String symbol) {
        return isRun(symbol) ? Role.LETTER : Symbols.standard().role(symbol);
    }

    static boolean isBracket(String symbol) {
        Role role = role(symbol);
        return role == Role.OPEN || role == Role.CLOSE || role == Role.FENCE;
    }

    /** Flat and tiny symbols are measured by their longer side, the others by their height. */
    static boolean isSizedBySide(String symbol) {
        return kind(symbol) == Kind.CENTRED || kind(symbol) == Kind.LOW;
    }

    /** The symbols that are spaced alike. */
    static String spacing(String symbol) {
        return switch (role(symbol)) {
            case BINARY, RELATION, OPEN, CLOSE, PUNCTUATION, FRACTION ->
                role(symbol).name();
            default -> "TERM";
        };
    }

    static List<String> where(Predicate<Symbol> wanted) {
        return Symbols.standard().all().stream()
                .filter(wanted)
                .map(Symbol::latex)
                .toList();
    }
}
