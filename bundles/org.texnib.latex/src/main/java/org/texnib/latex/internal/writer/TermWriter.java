package org.texnib.latex.internal.writer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Writes one term with its arguments and scripts. */
final class TermWriter {
    private static final Map<String, String> WIDE =
            Vocabulary.pairs("\\hat \\widehat \\tilde \\widetilde \\vec \\overrightarrow");

    /** Scripts, besides letters and digits, that are one token to TeX whatever the packages. */
    private static final Set<String> UNBRACED = Vocabulary.words("+ - * \\circ \\infty \\dagger \\top \\perp \\star");

    private static final Set<String> LABELLED_ABOVE = Vocabulary.words("\\sim \\approx \\equiv \\leq \\geq \\cong");

    private static final Set<String> WITH_OPTION = Vocabulary.words("\\sqrt \\xrightarrow \\xleftarrow");

    /** Stands in where a line would otherwise have no length. */
    private static final String BLANK = "\\phantom{x}";

    private final LatexWriter writer;
    private final Notation notation;
    private final boolean marksPrimes;

    TermWriter(LatexWriter writer, Notation notation, boolean marksPrimes) {
        this.writer = writer;
        this.notation = notation;
        this.marksPrimes = marksPrimes;
    }

    String write(Row row, int index) {
        Term term = row.get(index);
        if (term.isCall()) {
            return term.name() + scripts(term);
        }
        if (term.role() == Role.RELATION && term.hasScripts() && isLabelled(term)) {
            return labelled(term);
        }

        if (term.role() == Role.FENCE && term.hasScripts() && row.isTall(0, index)) {
            return "\\Big" + term.name() + scripts(term);
        }
        return nucleus(term, row) + scripts(term);
    }

    String scripts(Term term) {
        if (!term.hasScripts()) {
            return "";
        }
        String lower = term.part(Relation.SUB).map(part -> script("_", part)).orElse("");
        Optional<Layout> upper = term.part(Relation.SUP);
        StringBuilder primes = new StringBuilder();
        if (!marksPrimes
                && !term.name().equals(Vocabulary.PRIME)
                && !upper.map(Trees::isTable).orElse(true)) {
            while (upper.filter(Trees::isBarePrime).isPresent()) {
                primes.append('\'');
                upper = upper.get().child(Relation.RIGHT);
            }
        }
        return lower + primes + upper.map(part -> script("^", part)).orElse("");
    }

    private String script(String sign, Layout part) {
        String latex = writer.part(part, Place.SCRIPT);
        Role role = Symbols.standard().role(latex);
        boolean oneToken = UNBRACED.contains(latex)
                || ((role == Role.LETTER || role == Role.DIGIT) && Tokens.endOfToken(latex, 0) == latex.length());
        return oneToken ? sign + latex : sign + "{" + latex + "}";
    }

    private String nucleus(Term term, Row row) {
        String name = term.name();
        if (name.equals(Vocabulary.FRACTION)) {
            return fraction(term);
        } else if (name.equals(Vocabulary.ROOT)) {
            return spell(name) + option(term, Relation.ABOVE) + argument(term, Relation.INSIDE, Place.LINE);
        } else if (Vocabulary.OVER.contains(name)) {
            return accent(term, Relation.BELOW);
        } else if (Vocabulary.UNDER.contains(name)) {
            return accent(term, Relation.ABOVE);
        } else if (Vocabulary.hasArguments(name)) {
            return name
                    + Vocabulary.arguments(name).stream()
                            .map(relation ->
                                    argument(term, relation, isLabel(name, relation) ? Place.SCRIPT : Place.LINE))
                            .collect(Collectors.joining());
        } else if (term.isTable()) {
            List<List<String>> cells =
                    writer.cells(term.parts().get(Relation.INSIDE), Tables.isCases(term), Place.LINE);
            return Tables.isBinomial(term, row)
                    ? "\\binom{" + cells.get(0).get(0) + "}{" + cells.get(1).get(0) + "}"
                    : Tables.write(term, cells);
        }
        String spelt = spell(name);
        return term.hasScripts() && hasScriptOfItsOwn(spelt) ? "{" + spelt + "}" : spelt;
    }

    private static boolean isLabel(String name, Relation relation) {
        return relation != Relation.INSIDE && !name.equals(Vocabulary.BINOMIAL);
    }

    /** The author's spelling of a symbol, and of its font. */
    private String spell(String symbol) {
        Atom atom = Atom.of(symbol);
        if (atom.style() == Style.PLAIN || !symbol.startsWith(atom.style().command() + "{")) {
            return notation.spell(symbol.equals("\\rightarrow") ? "\\to" : symbol);
        }
        return notation.spell(atom.style().command()) + "{" + (atom.isWord() ? atom.base() : spell(atom.base())) + "}";
    }

    private String fraction(Term term) {
        if (term.part(Relation.ABOVE).isEmpty() && term.part(Relation.BELOW).isEmpty()) {
            return term.name() + "{" + BLANK + "}{}";
        }
        return spell(term.name())
                + argument(term, Relation.ABOVE, Place.LINE)
                + argument(term, Relation.BELOW, Place.LINE);
    }

    private String accent(Term term, Relation relation) {
        Optional<Layout> covered = term.part(relation);
        if (covered.isEmpty()) {
            return term.name() + "{" + BLANK + "}";
        }
        String name = term.name();
        boolean oneSymbol = isOneSymbol(covered.get());
        // Under a narrow accent amsmath moves what an inner accent covers outwards, with its scripts.
        boolean nested =
                !oneSymbol && covered.get().nodes().stream().map(Layout::symbol).anyMatch(Vocabulary.OVER::contains);
        if (name.equals("\\overline") && oneSymbol) {
            name = "\\bar";
        } else if (nested || covered.get().child(Relation.RIGHT).isPresent()) {
            name = WIDE.getOrDefault(name, name);
        }
        name = spell(name);
        String latex = name + argument(term, relation, Place.LINE);
        boolean narrow = !name.matches("\\\\(wide|over|under).*");
        return nested && narrow && term.hasScripts() ? "{" + latex + "}" : latex;
    }

    /** Whether the part is one symbol without scripts, under accents or not. */
    private static boolean isOneSymbol(Layout part) {
        if (Vocabulary.OVER.contains(part.symbol()) && part.children().size() == 1) {
            return part.child(Relation.BELOW).filter(TermWriter::isOneSymbol).isPresent();
        }
        return part.children().isEmpty() && !Vocabulary.isFunction(part.symbol());
    }

    /** Whether the scripts of a relation stand over and under it, as on = and arrows, but not the p of \leq_p. */
    static boolean isLabelled(Term term) {
        String name = term.name();
        boolean closure = term.part(Relation.SUP)
                .filter(part -> part.children().isEmpty()
                        && Set.of("*", "+", Vocabulary.PRIME).contains(part.symbol()))
                .isPresent();
        boolean arrow = name.endsWith("rightarrow") || name.endsWith("eftarrow") || name.equals("\\Rightarrow");
        return !closure
                && (arrow
                        || name.equals("=")
                        || name.equals("\\mapsto")
                        || (LABELLED_ABOVE.contains(name)
                                && term.part(Relation.SUB).isEmpty()));
    }

    private String labelled(Term term) {
        String name = term.name();
        boolean longLabel =
                term.parts().values().stream().anyMatch(part -> part.nodes().size() > 2);
        if (longLabel && (name.equals("\\rightarrow") || name.equals("\\leftarrow"))) {
            return "\\x" + name.substring(1) + option(term, Relation.SUB) + argument(term, Relation.SUP, Place.SCRIPT);
        }
        String latex = spell(name);
        if (term.part(Relation.SUB).isPresent()) {
            latex = "\\underset" + argument(term, Relation.SUB, Place.SCRIPT) + "{" + latex + "}";
        }
        if (term.part(Relation.SUP).isPresent()) {
            latex = "\\overset" + argument(term, Relation.SUP, Place.SCRIPT) + "{" + latex + "}";
        }
        return latex;
    }

    private String argument(Term term, Relation relation, Place place) {
        return "{" + term.part(relation).map(part -> writer.part(part, place)).orElse("") + "}";
    }

    private String option(Term term, Relation relation) {
        String latex = term.part(relation)
                .map(part -> withNamedBrackets(writer.part(part, Place.SCRIPT)))
                .orElse("");
        if (latex.contains("\\begin") || latex.contains("\\substack")) {
            // TeX strips the braces of an argument that is just one group, which would show its & to a table outside.
            return "[{}{" + latex + "}]";
        } else if (latex.contains("[")) {
            return "[{" + latex + "}]";
        }
        return latex.isEmpty() ? "" : "[" + latex + "]";
    }

    /** Square brackets would end an optional argument; in JLaTeXMath they do so even inside braces. */
    private static String withNamedBrackets(String latex) {
        StringBuilder result = new StringBuilder();
        Tokens tokens = new Tokens(latex);
        int copied = 0;
        for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
            if (WITH_OPTION.contains(token) && tokens.accept("[")) {
                tokens.upTo("]");
            } else if (token.equals("[") || token.equals("]")) {
                Spacing.append(result, latex.substring(copied, tokens.position() - 1));
                result.append(token.equals("[") ? "\\lbrack" : "\\rbrack");
                copied = tokens.position();
            }
        }
        Spacing.append(result, latex.substring(copied));
        return result.toString();
    }

    /** A taught symbol may be any LaTeX, such as {@code x_0}. */
    private static boolean hasScriptOfItsOwn(String latex) {
        Tokens tokens = new Tokens(latex);
        for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
            if (token.equals("{")) {
                tokens.upTo("}");
            } else if ("^_'".contains(token)) {
                return true;
            }
        }
        return false;
    }
}
