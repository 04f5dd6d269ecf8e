package org.texnib.latex.internal.formula;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;

/** Which package defines a command or an environment. */
public final class Packages {
    private static final Map<String, String> BY_COMMAND = byCommand();

    private Packages() {}

    /** The commands and environments of the LaTeX that need a package, in order, each with that package. */
    public static Map<String, String> neededBy(String latex) {
        Map<String, String> needs = new LinkedHashMap<>();
        Tokens tokens = new Tokens(latex);
        for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
            String name = token.equals("\\begin") ? tokens.argument() : token;
            if (BY_COMMAND.containsKey(name)) {
                needs.put(name, BY_COMMAND.get(name));
            }
        }
        return needs;
    }

    private static Map<String, String> byCommand() {
        Map<String, String> packages = new HashMap<>();
        Map.of(
                        "amsmath",
                        "matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix smallmatrix cases aligned gathered split"
                                + " equation* align align* gather gather* \\binom \\dbinom \\tbinom \\dfrac \\tfrac"
                                + " \\cfrac \\overset \\underset \\substack \\xrightarrow \\xleftarrow \\text"
                                + " \\operatorname \\iiint \\dddot \\implies \\impliedby \\lvert \\rvert \\lVert"
                                + " \\rVert \\dotsb \\dotsc \\boldsymbol \\boxed \\mod \\overleftrightarrow",
                        "amssymb",
                        "\\mathbb \\mathfrak \\varnothing \\varkappa \\leqslant \\geqslant \\hslash \\intercal \\vDash"
                                + " \\smallsetminus \\nmid \\nexists \\nleq \\ngeq \\nless \\ngtr \\nsim \\ncong"
                                + " \\nsubseteq \\nsupseteq \\nparallel \\nrightarrow \\supsetneq \\lesssim \\gtrsim"
                                + " \\therefore \\because \\square \\blacksquare \\Box \\checkmark \\complement"
                                + " \\ltimes \\rtimes \\boxplus \\boxtimes \\twoheadrightarrow \\rightsquigarrow"
                                + " \\rightrightarrows \\leadsto \\trianglelefteq \\vartriangleleft \\sqsubset"
                                + " \\sqsupset \\measuredangle \\beth \\gimel \\digamma \\mho \\lozenge \\bigstar"
                                + " \\upharpoonright \\circledast \\Subset \\Supset \\lll \\ggg \\preccurlyeq",
                        "mathtools",
                        "\\coloneqq \\eqqcolon \\mathclap dcases rcases",
                        "mathrsfs",
                        "\\mathscr",
                        "dsfont",
                        "\\mathds",
                        "bm",
                        "\\bm")
                .forEach(
                        (name, commands) -> Vocabulary.words(commands).forEach(command -> packages.put(command, name)));
        for (Symbol symbol : Symbols.standard().all()) {
            if (!symbol.latexPackage().isEmpty()) {
                packages.put(new Tokens(symbol.latex()).next(), symbol.latexPackage());
            }
        }
        return Map.copyOf(packages);
    }
}
