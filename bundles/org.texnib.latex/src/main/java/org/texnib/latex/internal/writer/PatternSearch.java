package org.texnib.latex.internal.writer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Placeholders;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** One attempt to fit a macro's pattern, with the arguments bound so far. */
final class PatternSearch {
    /** Steps of backtracking for one place in a row: enough for any real formula. */
    private static final int MOST_STEPS = 2000;

    private static final int MOST_ARGUMENTS = 9;

    private List<List<Term>> arguments = new ArrayList<>(Collections.nCopies(MOST_ARGUMENTS, List.of()));
    private final List<Layout> own = new ArrayList<>();
    private int steps;

    /** A quick test of the first term. */
    static boolean mayStart(Term wanted, Term term) {
        return sameName(wanted, term) || argument(wanted) >= 0;
    }

    /** The index at which the pattern ends if it starts there, or -1. */
    int from(List<Term> pattern, Row row, int start) {
        return row(pattern, 0, row, start, true);
    }

    Match match() {
        return new Match(arguments.stream().takeWhile(terms -> !terms.isEmpty()).toList(), List.copyOf(own));
    }

    /** Whether a part of the pattern fits the whole of this part. */
    boolean part(Layout wanted, Layout given) {
        List<List<Layout>> wantedRows = wanted.table();
        List<List<Layout>> givenRows = given.table();
        if (!wantedRows.stream()
                .map(List::size)
                .toList()
                .equals(givenRows.stream().map(List::size).toList())) {
            return false;
        }
        for (int r = 0; r < wantedRows.size(); r++) {
            for (int c = 0; c < wantedRows.get(r).size(); c++) {
                Row cell = Row.of(wantedRows.get(r).get(c), Place.LINE);
                if (row(cell.terms(), 0, Row.of(givenRows.get(r).get(c), Place.LINE), 0, false) < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Only the outermost row may end before the given one does. */
    private int row(List<Term> wanted, int first, Row row, int start, boolean outermost) {
        int index = start;
        for (int i = first; i < wanted.size(); i++, index++) {
            Term term = wanted.get(i);
            boolean atEdge = outermost && (i == 0 || i == wanted.size() - 1);
            if (index >= row.size()) {
                return -1;
            } else if (Placeholders.index(term.name()) >= 0 && term.parts().isEmpty() && !atEdge) {
                return longArgument(wanted, i, row, index, outermost);
            } else if (!term(term, row.get(index), outermost && i == wanted.size() - 1)) {
                return -1;
            }
        }
        return outermost || index == row.size() ? index : -1;
    }

    private int longArgument(List<Term> wanted, int position, Row row, int start, boolean outermost) {
        List<List<Term>> before = arguments;
        int ownBefore = own.size();
        int end = start;
        while (end < row.size() && steps++ < MOST_STEPS && (row.partner(end) < 0 || row.partner(end) > end)) {
            end = Math.max(end, row.partner(end)) + 1;
            arguments = new ArrayList<>(before);
            own.subList(ownBefore, own.size()).clear();
            if (bind(wanted.get(position), row.terms().subList(start, end))) {
                int matched = row(wanted, position + 1, row, end, outermost);
                if (matched >= 0) {
                    return matched;
                }
            }
        }
        return -1;
    }

    private boolean term(Term wanted, Term term, boolean mayHaveScripts) {
        Map<Relation, Layout> extra = new EnumMap<>(Relation.class);
        extra.putAll(term.parts());
        extra.keySet().removeAll(wanted.parts().keySet());
        boolean scriptsFit = extra.isEmpty()
                || mayHaveScripts
                        && !wanted.hasScripts()
                        && Set.of(Relation.SUB, Relation.SUP).containsAll(extra.keySet());
        boolean fits;
        if (Placeholders.index(wanted.name()) >= 0) {
            fits = term.endsOperand() && term.role() != Role.CLOSE && bind(wanted, List.of(term.withParts(extra)));
        } else {
            fits = scriptsFit && (argument(wanted) >= 0 ? inFont(wanted, term) : sameName(wanted, term));
            own.addAll(term.symbols());
        }
        return fits
                && wanted.parts().entrySet().stream()
                        .allMatch(part -> term.part(part.getKey())
                                .filter(given -> part(part.getValue(), given))
                                .isPresent());
    }

    /** The macro supplies the font, so its argument is the bare symbol or word. */
    private boolean inFont(Term wanted, Term term) {
        Atom atom = Atom.of(term.name());
        return atom.style() == Atom.of(wanted.name()).style()
                && !atom.isProse()
                && bind(wanted, List.of(term.as(atom.base(), Role.ORDINARY).withParts(Map.of())));
    }

    /** An argument that the body uses twice must be the same both times. */
    private boolean bind(Term placeholder, List<Term> terms) {
        List<Term> earlier = arguments.set(argument(placeholder), terms);
        return earlier.isEmpty() || strokeless(earlier).equals(strokeless(terms));
    }

    private static List<Layout> strokeless(List<Term> terms) {
        return terms.stream()
                .map(term -> Trees.withoutStrokes(new Layout(term.name(), List.of(), term.parts())))
                .toList();
    }

    private static int argument(Term wanted) {
        return Placeholders.index(Atom.of(wanted.name()).base());
    }

    private static boolean sameName(Term wanted, Term term) {
        return wanted.name().equals(term.name())
                && wanted.closing().equals(term.closing())
                && wanted.role() == term.role();
    }
}
