package org.texnib.recognition.internal.latex;

import java.util.HashMap;
import java.util.Map;
import org.texnib.recognition.internal.symbols.Symbol;
import org.texnib.recognition.internal.symbols.Symbols;

/** The one name that a symbol has in trees, for the many that it has in LaTeX. */
public final class Names {
    /** Spellings that differ only in size or spacing. The symbol table has the last word on what they become. */
    private static final Map<String, String> SYNONYMS = Vocabulary.pairs("\\lbrace \\{ \\rbrace \\} \\lbrack ["
            + " \\rbrack ] \\vert | \\lvert | \\rvert | \\Vert \\| \\lVert \\| \\rVert \\| \\lt < \\gt > \\le \\leq"
            + " \\ge \\geq \\leqslant \\leq \\geqslant \\geq \\ne \\neq \\to \\rightarrow \\gets \\leftarrow"
            + " \\land \\wedge \\lor \\vee \\lnot \\neg \\owns \\ni \\colon : \\bar \\overline \\widehat \\hat"
            + " \\widetilde \\tilde \\overrightarrow \\vec \\dfrac \\frac \\tfrac \\frac \\cfrac \\frac"
            + " \\dots \\ldots \\dotsc \\ldots \\dotso \\ldots \\dotsb \\cdots \\dotsm \\cdots \\dotsi \\cdots"
            + " \\cdotp \\cdot \\ldotp . \\dag \\dagger \\ddag \\ddagger \\not= \\neq \\not\\in \\notin"
            + " \\not\\mid \\nmid \\not| \\nmid \\not\\exists \\nexists \u2212 - \u2032 \\prime # \\#");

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
