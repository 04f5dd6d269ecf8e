package org.texnib.latex.internal.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Relation;

/** The groups of LaTeX commands that reading, comparing and writing must agree on. */
public final class Vocabulary {
    /** The strokeless symbol on which a prescript or a table without brackets hangs. */
    public static final String NOTHING = "{}";

    /** A wide gap in a row. */
    public static final String GAP = "\\quad";

    public static final String BINOMIAL = "\\binom";
    public static final String BOX = "\\boxed";
    public static final String MODULO = "\\bmod";
    public static final String OVERSET = "\\overset";
    public static final String UNDERSET = "\\underset";

    /** Symbols that print nothing, and set their parts one over another. */
    public static final Set<String> STACKS = Set.of(BINOMIAL, OVERSET, UNDERSET);

    /** Names that LaTeX lacks, and that no product of variables is likely to spell. */
    public static final Set<String> OPERATORS = words(
            "arccot arcsec arccsc arsinh arcosh artanh cosec Cov cov curl"
                    + " diag erf grad lcm rank sgn span supp Var Aut End Ext Gal Hom Spec Tor coker colim sech csch sinc adj div dom ord vol");

    static final Set<String> GREEK_CAPITALS =
            words("\\Gamma \\Delta \\Theta \\Lambda \\Xi \\Pi \\Sigma \\Upsilon \\Phi \\Psi \\Omega");

    private static final Set<String> GAPS = Set.of(GAP, "\\qquad", "\\,", "\\:", "\\;", "\\ ");

    public static final String FRACTION = "\\frac";
    public static final String ROOT = "\\sqrt";
    public static final String PRIME = "\\prime";

    public static final Set<String> OVER =
            words("\\hat \\tilde \\vec \\dot \\ddot \\dddot \\check \\breve \\acute \\grave"
                    + " \\mathring \\overline \\overbrace \\overleftarrow \\overleftrightarrow");
    public static final Set<String> UNDER = words("\\underline \\underbrace");

    /** Brackets that can hold a table. */
    public static final Set<String> OPENING = words("( [ \\{ | \\| \\langle \\lfloor \\lceil");

    /** LaTeX's own operator names, without the backslash. */
    public static final Set<String> FUNCTIONS =
            words("arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd hom"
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

    /** Whether the symbol is a space of any width. */
    public static boolean isGap(String symbol) {
        return GAPS.contains(symbol);
    }

    /** The relations in which the symbol's command takes its arguments. */
    public static List<Relation> arguments(String symbol) {
        return switch (symbol) {
            case FRACTION, BINOMIAL -> List.of(Relation.ABOVE, Relation.BELOW);
            case ROOT, OVERSET -> List.of(Relation.ABOVE, Relation.INSIDE);
            case UNDERSET -> List.of(Relation.BELOW, Relation.INSIDE);
            case BOX -> List.of(Relation.INSIDE);
            default ->
                OVER.contains(symbol)
                        ? List.of(Relation.BELOW)
                        : UNDER.contains(symbol) ? List.of(Relation.ABOVE) : List.of();
        };
    }

    public static boolean hasArguments(String symbol) {
        return !arguments(symbol).isEmpty();
    }

    /** What a symbol does in its row, whatever its font. */
    public static Symbol.Role role(String symbol) {
        Atom atom = Atom.of(symbol);
        if (atom.style().isOperator() || isFunction(symbol)) {
            return Symbol.Role.FUNCTION;
        } else if (atom.style().isText() || atom.isWord()) {
            return Symbol.Role.ORDINARY;
        } else if (symbol.startsWith("\\not\\") || symbol.equals(MODULO) || symbol.equals("\\coloneqq")) {
            return Symbol.Role.RELATION;
        }
        return atom.style() == Style.PLAIN ? Symbols.standard().role(symbol) : role(atom.base());
    }

    public static boolean isLatinLetter(String symbol) {
        return symbol.length() == 1 && Tokens.isLetter(symbol.charAt(0));
    }

    public static boolean isDigit(String symbol) {
        return symbol.length() == 1 && symbol.charAt(0) >= '0' && symbol.charAt(0) <= '9';
    }
}
