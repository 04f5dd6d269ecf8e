package org.texnib.latex.internal.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texnib.latex.internal.formula.Canonical;
import org.texnib.latex.internal.formula.MathCodes;
import org.texnib.latex.internal.formula.Names;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.macros.Macro;
import org.texnib.latex.internal.macros.Macros;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.latex.internal.writer.LatexWriter;
import org.texnib.latex.internal.writer.Notation;

/** The standard command that a paper has for each symbol: the one that it types most, of those that it has not redefined. */
final class Spellings implements Notation {
    /** Each list starts with what is written by default. */
    private static final List<String> ALTERNATIVES = List.of(
            "\\epsilon \\varepsilon",
            "\\rho \\varrho",
            "\\kappa \\varkappa",
            "\\leq \\le \\leqslant",
            "\\geq \\ge \\geqslant",
            "\\neq \\ne",
            "\\to \\rightarrow",
            "\\leftarrow \\gets",
            "\\Rightarrow \\implies",
            "\\Leftarrow \\impliedby",
            "\\Leftrightarrow \\iff",
            "\\emptyset \\varnothing",
            "\\ldots \\dots",
            "\\cdots \\dots",
            "\\wedge \\land",
            "\\vee \\lor",
            "\\neg \\lnot",
            "\\top \\intercal",
            "\\hbar \\hslash",
            "\\models \\vDash",
            "\\square \\Box",
            "\\setminus \\backslash \\smallsetminus",
            "\\mid \\vert |",
            "\\boldsymbol \\bm",
            "\\mathbb \\mathds");

    /** What prints nearly the same, for a command that is taken. */
    private static final Map<String, String> STAND_INS = Vocabulary.pairs(
            "\\vec \\overrightarrow \\hat \\widehat"
                    + " \\tilde \\widetilde \\bar \\overline \\overline \\bar \\frac \\dfrac \\S \\mathsection \\P \\mathparagraph");

    private final Map<String, String> spellings = new HashMap<>();

    /** The macros are all that may be in force; of several for one name, any that does harm counts. */
    Spellings(Corpus corpus, Macros certain, List<Macro> possible) {
        Set<String> taken = possible.stream()
                .filter(macro -> Names.isKnown(Names.of(macro.name())) && !keepsMeaning(macro, certain))
                .map(Macro::name)
                .collect(Collectors.toSet());
        for (String alternatives : ALTERNATIVES) {
            List<String> all = List.of(alternatives.split(" "));
            all.stream()
                    .filter(name -> !taken.contains(name))
                    .reduce((best, next) -> corpus.uses(next) > corpus.uses(best) ? next : best)
                    .ifPresent(best -> spellings.put(all.get(0), best));
        }
        // Where both kinds of dots are named, \dots stands for the low ones.
        if (corpus.uses("\\cdots") > 0 && !taken.contains("\\cdots")) {
            spellings.remove("\\cdots");
        }
        if (corpus.spellings("\\overline") > corpus.spellings("\\bar") && !taken.contains("\\overline")) {
            spellings.put("\\bar", "\\overline");
        }
        taken.forEach(name -> standIn(name, certain).ifPresent(other -> spellings.putIfAbsent(name, other)));
    }

    @Override
    public String spell(String usual) {
        return spellings.getOrDefault(usual, usual);
    }

    /** Another form or size of the same symbol does no harm. */
    private static boolean keepsMeaning(Macro macro, Macros others) {
        String call = macro.name()
                + "{x}".repeat(Vocabulary.arguments(Names.of(macro.name())).size());
        Macros with = new Macros(Stream.concat(
                        others.all().stream().filter(other -> !other.name().equals(macro.name())), Stream.of(macro))
                .toList());
        return meaning(call, with).equals(meaning(call, Macros.NONE));
    }

    private static String meaning(String latex, Macros macros) {
        return LatexWriter.write(Canonical.of(ParsedFormula.of(latex, macros).layout()), Notation.PLAIN)
                .replace("\\var", "\\");
    }

    private static Optional<String> standIn(String name, Macros macros) {
        return macros.all().stream()
                .filter(macro -> macro.kind() == Macro.Kind.COPY && macro.body().equals(name))
                .map(Macro::name)
                .findFirst()
                .or(() -> Optional.ofNullable(STAND_INS.get(name)))
                .or(() -> Optional.of(name)
                        .filter(Vocabulary::isFunction)
                        .map(function -> "\\operatorname{" + function.substring(1) + "}"))
                .or(() -> MathCodes.of(Names.of(name)).map(code -> "\\mathchar\"" + code + "\\relax"));
    }
}
