package org.texnib.latex.internal.writer;

import java.util.Set;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.latex.internal.symbols.Symbol.Role;

/** Where a careful author leaves a space in the source. TeX ignores all of them; only {@code \,} shows. */
final class Spacing {
    private static final Set<String> SET_APART = Vocabulary.words("\\ldots \\cdots \\forall \\exists");

    static final String THIN = "\\,";

    private Spacing() {}

    /** What goes between the term at that index and the one before it. */
    static String before(Row row, int index, Place place) {
        Term previous = row.get(index - 1);
        Term next = row.get(index);
        if (row.isDifferential(index) && previous.endsOperand() || FontRuns.startsUnit(row, index, place)) {
            return THIN;
        }
        if (Vocabulary.isGap(previous.name())
                || Vocabulary.isGap(next.name())
                || Atom.of(next.name()).isProse()) {
            return previous.role() == Role.OPEN ? "" : " ";
        }
        if (next.role() == Role.PUNCTUATION || (isSignOf(previous, Role.RELATION) && isSignOf(next, Role.RELATION))) {
            return "";
        }
        if (previous.role() == Role.OPEN || next.role() == Role.CLOSE) {
            int opening = previous.role() == Role.OPEN ? index - 1 : row.partner(index);
            return opening >= 0 && isWord(row.get(opening)) ? " " : "";
        }
        boolean spaced = isSpacedOperator(row, index - 1, place)
                || isSpacedOperator(row, index, place)
                || (previous.role() == Role.PUNCTUATION && !previous.name().equals(".") && place != Place.SCRIPT)
                || standsApart(previous, next);
        return spaced ? " " : "";
    }

    /** Appends the text, with a space if it would otherwise run into a command's name. */
    static void append(StringBuilder latex, String text) {
        if (!text.isEmpty()
                && Character.isLetterOrDigit(text.charAt(0))
                && Tokens.endsInControlWord(latex, latex.length())) {
            latex.append(' ');
        }
        latex.append(text);
    }

    private static boolean isSpacedOperator(Row row, int index, Place place) {
        Term term = row.get(index);
        boolean infix = term.role() == Role.RELATION
                || (term.role() == Role.BINARY
                        && index > 0
                        && row.get(index - 1).endsOperand());
        return infix && (place != Place.SCRIPT || isWord(term) || term.hasScripts());
    }

    private static boolean standsApart(Term previous, Term next) {
        if (previous.role() == Role.LARGE) {
            return true;
        }
        if (!next.startsOperand()
                || previous.role() == Role.BINARY
                || previous.name().equals(Vocabulary.NOTHING)) {
            return false;
        }
        return next.role() == Role.LARGE
                || previous.isTable()
                || next.isTable()
                || Atom.of(previous.name()).isProse()
                || SET_APART.contains(previous.name())
                || SET_APART.contains(next.name())
                || (previous.hasScripts() && next.role() != Role.OPEN && next.role() != Role.FENCE);
    }

    /** Two signs such as {@code :=} are one relation. */
    private static boolean isSignOf(Term term, Role role) {
        return term.role() == role && !isWord(term) && !term.hasScripts();
    }

    private static boolean isWord(Term term) {
        return Tokens.endsInControlWord(term.name(), term.name().length());
    }
}
