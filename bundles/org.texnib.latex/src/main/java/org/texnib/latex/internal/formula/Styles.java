package org.texnib.latex.internal.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;

/** Sets symbols in other fonts. */
public final class Styles {
    private static final List<Style> OFFERED = List.of(
            Style.PLAIN,
            Style.BOLD,
            Style.BOLD_ITALIC,
            Style.UPRIGHT,
            Style.SANS,
            Style.TYPEWRITER,
            Style.CALLIGRAPHIC,
            Style.SCRIPT,
            Style.FRAKTUR,
            Style.BLACKBOARD,
            Style.TEXT,
            Style.OPERATOR);

    private Styles() {}

    /** The styles that give the symbol another look, or its own. */
    public static List<Style> offered(String symbol) {
        return OFFERED.stream()
                .filter(style -> Atom.of(restyled(symbol, style)).style() == style)
                .toList();
    }

    /**
     * The tree with each symbol of those strokes in the style, where TeX has that font for it. Neighbouring letters
     * that become text or an operator's name are one word, and a word that becomes plain is a product of letters.
     */
    public static Layout restyled(Layout layout, Collection<Integer> strokes, Style style) {
        Predicate<Layout> chosen = node -> !Collections.disjoint(node.strokes(), strokes);
        return Trees.mapRows(layout, (row, place) -> {
            List<Layout> terms = new ArrayList<>();
            for (int i = 0; i < row.size(); ) {
                int end = i + 1;
                while (formsWords(style) && end < row.size() && joins(row.get(end - 1), row.get(end), chosen)) {
                    end++;
                }
                Layout term = row.get(i);
                if (end > i + 1) {
                    terms.add(Trees.joined(
                            row.subList(i, end), new Atom(letters(row.subList(i, end)), style).symbol()));
                } else {
                    terms.add(chosen.test(term) ? Trees.renamed(term, restyled(term.symbol(), style)) : term);
                }
                i = end;
            }
            return terms;
        });
    }

    /** The symbol in that style, or in the nearest that TeX has for it: a bold sigma is bold italic. */
    public static String restyled(String symbol, Style style) {
        Atom atom = Atom.of(symbol);
        String base = atom.letters();
        if (atom.isWord()) {
            boolean name = base.matches("[A-Za-z0-9]+");
            if (style.isText()) {
                return new Atom(atom.style().isText() ? atom.base() : base, style).symbol();
            }
            return name && !style.isDrawn() ? new Atom(base, style).symbol() : symbol;
        } else if (style == Style.PLAIN) {
            return atom.style().isText() && !Character.isLetterOrDigit(base.charAt(0)) ? symbol : base;
        } else if (style.isDrawn() && !base.matches("[A-Z]")) {
            return symbol;
        } else if (style.changes(base) && style != Style.BOLD_ITALIC) {
            return new Atom(base, style).symbol();
        }
        Symbol.Role role = Symbols.standard().role(base);
        boolean operand = role == Symbol.Role.LETTER || role == Symbol.Role.DIGIT || base.equals("\\nabla");
        return operand && (style == Style.BOLD || style == Style.BOLD_ITALIC)
                ? new Atom(atom.style().isDrawn() ? symbol : base, Style.BOLD_ITALIC).symbol()
                : symbol;
    }

    private static boolean formsWords(Style style) {
        return style.isText() || style.isOperator() || style == Style.UPRIGHT || style == Style.TYPEWRITER;
    }

    private static boolean joins(Layout term, Layout next, Predicate<Layout> chosen) {
        return term.children().isEmpty()
                && Stream.of(term, next)
                        .allMatch(each -> chosen.test(each)
                                && Vocabulary.isLatinLetter(
                                        Atom.of(each.symbol()).base()));
    }

    private static String letters(List<Layout> terms) {
        return terms.stream().map(term -> Atom.of(term.symbol()).base()).collect(Collectors.joining());
    }
}
