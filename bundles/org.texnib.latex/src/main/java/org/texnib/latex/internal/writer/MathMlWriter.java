package org.texnib.latex.internal.writer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Normaliser;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Writes Presentation MathML from the same terms as the LaTeX. */
public final class MathMlWriter {
    private static final String EMPTY = "<mrow/>";

    /** What the symbol table lacks, or lists under a name with another character. */
    private static final Map<String, String> CHARACTERS = Vocabulary.pairs(
            "\\mid \u2223 \\parallel \u2225 \\setminus \u2216 \\bmod mod" + " \\coloneqq \u2254 \\iiint \u222D");

    private static final Map<String, String> WIDTHS = Map.of("\\quad", "1em", "\\qquad", "2em", "\\,", "0.167em");

    private static final Map<String, String> VARIANTS = Vocabulary.pairs("\\mathbf bold \\boldsymbol bold-italic"
            + " \\mathrm normal \\mathit italic \\mathsf sans-serif \\mathtt monospace \\mathcal script"
            + " \\mathscr script \\mathfrak fraktur \\mathbb double-struck \\textbf bold \\textit italic"
            + " \\textsf sans-serif \\texttt monospace");

    private MathMlWriter() {}

    /** One {@code math} element on one line. */
    public static String write(Layout layout) {
        return "<math xmlns=\"http://www.w3.org/1998/Math/MathML\">"
                + part(Normaliser.of(layout, Normaliser.WRITABLE_DEPTH), Place.LINE) + "</math>";
    }

    /** Always one element. */
    private static String part(Layout part, Place place) {
        return Trees.isTable(part) ? table(part, false) : row(part, place);
    }

    private static String table(Layout table, boolean isCases) {
        StringBuilder xml = new StringBuilder(isCases ? "<mtable columnalign=\"left\">" : "<mtable>");
        for (List<Layout> cells : table.table()) {
            xml.append("<mtr>");
            for (int i = 0; i < cells.size(); i++) {
                xml.append(element("mtd", row(cells.get(i), isCases && i > 0 ? Place.CONDITION : Place.LINE)));
            }
            xml.append("</mtr>");
        }
        return xml + "</mtable>";
    }

    private static String row(Layout first, Place place) {
        Row row = FontRuns.join(Row.of(first, place), Place.SCRIPT, Notation.PLAIN);
        StringBuilder xml = new StringBuilder();
        int elements = 0;
        for (int i = 0; i < row.size(); elements++) {
            int end = endOfNumber(row, i);
            if (end > i) {
                String digits =
                        row.terms().subList(i, end).stream().map(Term::name).collect(Collectors.joining());
                xml.append(scripted(element("mn", digits), row.get(end - 1)));
                i = end;
            } else {
                xml.append(scripted(nucleus(row, i), row.get(i)));
                i++;
            }
        }
        return elements == 1 ? xml.toString() : element("mrow", xml.toString());
    }

    private static int endOfNumber(Row row, int start) {
        int end = start;
        while (end < row.size() && (end == start || row.get(end - 1).parts().isEmpty())) {
            boolean decimalPoint = end > start
                    && row.get(end).isBare(".")
                    && end + 1 < row.size()
                    && Vocabulary.isDigit(row.get(end + 1).name());
            if (!decimalPoint && !Vocabulary.isDigit(row.get(end).name())) {
                break;
            }
            end++;
        }
        return end;
    }

    private static String nucleus(Row row, int index) {
        Term term = row.get(index);
        String name = term.name();
        if (name.equals(Vocabulary.FRACTION)) {
            return element("mfrac", argument(term, Relation.ABOVE) + argument(term, Relation.BELOW));
        } else if (name.equals(Vocabulary.ROOT)) {
            return term.part(Relation.ABOVE).isEmpty()
                    ? element("msqrt", argument(term, Relation.INSIDE))
                    : element("mroot", argument(term, Relation.INSIDE) + argument(term, Relation.ABOVE));
        } else if (Vocabulary.OVER.contains(name)) {
            return "<mover accent=\"true\">" + argument(term, Relation.BELOW) + operator(name) + "</mover>";
        } else if (Vocabulary.UNDER.contains(name)) {
            return "<munder accentunder=\"true\">" + argument(term, Relation.ABOVE) + operator(name) + "</munder>";
        } else if (name.equals(Vocabulary.BINOMIAL)) {
            String parts = argument(term, Relation.ABOVE) + argument(term, Relation.BELOW);
            return element("mrow", operator("(") + "<mfrac linethickness=\"0\">" + parts + "</mfrac>" + operator(")"));
        } else if (name.equals(Vocabulary.OVERSET)) {
            return element("mover", argument(term, Relation.INSIDE) + argument(term, Relation.ABOVE));
        } else if (name.equals(Vocabulary.UNDERSET)) {
            return element("munder", argument(term, Relation.INSIDE) + argument(term, Relation.BELOW));
        } else if (name.equals(Vocabulary.BOX)) {
            return "<menclose notation=\"box\">" + argument(term, Relation.INSIDE) + "</menclose>";
        } else if (term.isTable()) {
            String cells = table(term.parts().get(Relation.INSIDE), Tables.isCases(term));
            return element("mrow", operator(name) + cells + operator(term.closing()));
        }
        int partner = row.partner(index);
        boolean bracket = term.role() == Role.OPEN || term.role() == Role.CLOSE;
        if (bracket && (partner < 0 || !row.isTall(Math.min(index, partner), Math.max(index, partner)))) {
            return "<mo stretchy=\"false\">" + text(name) + "</mo>";
        }
        return token(term);
    }

    private static String token(Term term) {
        String name = term.name();
        if (name.equals(Vocabulary.NOTHING)) {
            return EMPTY;
        } else if (Vocabulary.isGap(name)) {
            return "<mspace width=\"" + WIDTHS.getOrDefault(name, "0.278em") + "\"/>";
        }
        Atom atom = Atom.of(name);
        if (atom.style() != Style.PLAIN && Symbols.standard().find(name).isEmpty()) {
            return styled(atom, term.role());
        }
        boolean identifier =
                switch (term.role()) {
                    case LETTER, FUNCTION -> true;
                    case ORDINARY -> term.endsOperand() && term.startsOperand() && !name.equals(Vocabulary.PRIME);
                    default -> false;
                };
        return identifier ? element("mi", text(name)) : operator(name);
    }

    private static String styled(Atom atom, Role role) {
        String name = atom.style().isText()
                ? "mtext"
                : role == Role.DIGIT ? "mn" : role == Role.BINARY || role == Role.RELATION ? "mo" : "mi";
        String characters = atom.isWord() || atom.style().isText()
                ? escaped(atom.base().replaceAll("\\\\[,;]| ", "\u00a0").replaceAll("\\\\([%&#$_{}])", "$1"))
                : text(atom.base());
        String variant = VARIANTS.getOrDefault(
                atom.style().command(), atom.isWord() || atom.style().isText() ? "" : "normal");
        return "<" + name + (variant.isEmpty() ? "" : " mathvariant=\"" + variant + "\"") + ">" + characters + "</"
                + name + ">";
    }

    private static String scripted(String base, Term term) {
        Optional<String> lower = term.part(Relation.SUB).map(part -> part(part, Place.SCRIPT));
        Optional<String> upper = term.part(Relation.SUP).map(part -> part(part, Place.SCRIPT));
        String content = base + lower.orElse("") + upper.orElse("");
        boolean stacked = hasLimits(term);
        if (lower.isPresent() && upper.isPresent()) {
            return element(stacked ? "munderover" : "msubsup", content);
        } else if (lower.isPresent()) {
            return element(stacked ? "munder" : "msub", content);
        }
        return upper.isPresent() ? element(stacked ? "mover" : "msup", content) : base;
    }

    private static boolean hasLimits(Term term) {
        String name = term.name();
        return switch (term.role()) {
            case LARGE -> !name.endsWith("int");
            case FUNCTION -> name.matches("\\\\(lim.*|max|min|sup|inf|operatorname\\*.*)");
            case RELATION -> TermWriter.isLabelled(term);
            default -> name.equals("\\overbrace") || name.equals("\\underbrace");
        };
    }

    private static String argument(Term term, Relation relation) {
        return term.part(relation).map(part -> part(part, Place.LINE)).orElse(EMPTY);
    }

    private static String operator(String name) {
        return name.isEmpty() || name.equals(Vocabulary.NOTHING) ? "" : element("mo", text(name));
    }

    /** The symbol's characters, escaped. One that has none, such as a taught macro, shows its LaTeX. */
    private static String text(String name) {
        String characters = Optional.ofNullable(CHARACTERS.get(name))
                .or(() -> Symbols.standard().find(name).map(Symbol::unicode))
                .orElseGet(() -> Vocabulary.isFunction(name) ? name.substring(1) : name);
        return escaped(characters);
    }

    private static String escaped(String characters) {
        return characters
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD");
    }

    private static String element(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
