package org.texnib.latex.internal.formula;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;

/** The one name that a symbol has in trees, for the many that it has in LaTeX. */
public final class Names {
    /** Spellings that the symbol table lacks, and characters that TeX would take for syntax. */
    private static final Map<String, String> SYNONYMS = Vocabulary.pairs("\\owns \\ni \\dfrac \\frac \\tfrac \\frac"
            + " \\cfrac \\frac \\dotso \\ldots \\dotsm \\cdots \\dotsi \\cdots \\ldotp . \\ddag \\ddagger \\not= \\neq"
            + " \\not\\in \\notin \\not| \\nmid \\not\\exists \\nexists ' \\prime # \\# % \\% & \\& $ \\$ _ \\_"
            + " \\dbinom \\binom \\tbinom \\binom \\stackrel \\overset \\mathellipsis \\ldots \\widebar \\overline \\tcboxmath \\boxed"
            + " { \\{ } \\} \\ \\backslash ^ \\wedge ~ \\sim");

    private static final Map<String, String> BY_CHARACTER = byCharacter();

    /** Standard symbols that the symbol table lacks. They are typed and typeset, but not read from ink. */
    private static final Set<String> OTHERS = Vocabulary.words(
            "\\iiint \\iiiint \\idotsint \\coloneqq \\eqqcolon"
                    + " \\ulcorner \\urcorner \\llcorner \\lrcorner \\Diamond \\bowtie \\Join \\beth \\gimel \\daleth \\digamma"
                    + " \\clubsuit \\heartsuit \\diamondsuit \\surd \\bigcirc \\bigtriangleup \\bigtriangledown \\lhd \\rhd"
                    + " \\unlhd \\unrhd \\vartriangleleft \\vartriangleright \\vartriangle \\triangledown \\blacktriangle"
                    + " \\blacktriangleleft \\blacktriangleright \\blacklozenge \\smallsetminus \\Subset \\Supset \\subseteqq"
                    + " \\supseteqq \\subsetneqq \\preccurlyeq \\succcurlyeq \\restriction \\upharpoonleft \\downharpoonright"
                    + " \\rightharpoondown \\leftharpoondown \\Updownarrow \\circlearrowleft \\leftarrowtail \\dashleftarrow"
                    + " \\backsim \\eqsim \\thicksim \\thickapprox \\pitchfork \\veebar \\divideontimes \\centerdot \\between"
                    + " \\varpropto \\backprime \\varGamma \\varDelta \\varTheta \\varLambda \\varXi \\varPi \\varSigma"
                    + " \\varUpsilon \\varPhi \\varPsi \\varOmega \\varinjlim \\varprojlim \\injlim \\projlim \\varliminf"
                    + " \\varlimsup \\smallint \\pounds \\lgroup \\rgroup \\nVDash \\ntrianglelefteq \\smallsmile \\smallfrown");

    private Names() {}

    /** Whether the name is that of a standard symbol, function, gap or structure. */
    public static boolean isKnown(String name) {
        return Symbols.standard().find(name).isPresent()
                || Vocabulary.isFunction(name)
                || Vocabulary.isGap(name)
                || Vocabulary.hasArguments(name)
                || OTHERS.contains(name);
    }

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
