package org.texnib.latex.internal.formula;

import java.util.HashMap;
import java.util.Map;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;

/** The one name that a symbol has in trees, for the many that it has in LaTeX. */
public final class Names {
    /** Spellings that the symbol table lacks, and characters that TeX would take for syntax. */
    private static final Map<String, String> SYNONYMS = Vocabulary.pairs("\\owns \\ni \\dfrac \\frac \\tfrac \\frac"
            + " \\cfrac \\frac \\dotso \\ldots \\dotsm \\cdots \\dotsi \\cdots \\ldotp . \\ddag \\ddagger \\not= \\neq"
            + " \\not\\in \\notin \\not| \\nmid \\not\\exists \\nexists ' \\prime # \\# % \\% & \\& $ \\$ _ \\_"
            + " { \\{ } \\} \\ \\backslash ^ \\wedge ~ \\sim");

    private static final Map<String, String> BY_CHARACTER = byCharacter();

    private Names() {}

    /** The name in trees of a command or character; itself if it has no other. */
    public static String of(String spelling) {
        Symbols symbols = Symbols.standard();
        return symbols.find(spelling)
                .map(Symbol::latex)
                .orElseGet(() -> symbols.canonical(
                        SYNONYMS.getOrDefault(spelling, BY_CHARACTER.getOrDefault(spelling, spelling))));
    }

    private static Map<String, String> byCharacter() {
        Map<String, String> names = new HashMap<>();
        for (Symbol symbol : Symbols.standard().all()) {
            if (!symbol.unicode().isEmpty() && symbol.unicode().charAt(0) > '~') {
                names.putIfAbsent(symbol.unicode(), symbol.latex());
            }
        }
        return Map.copyOf(names);
    }
}
