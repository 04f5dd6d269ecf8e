package org.texnib.latex.internal.writer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Relation;

/** Puts neighbours under one font command, as an author does: the words of a sentence, and the parts of a unit. */
final class FontRuns {
    private FontRuns() {}

    static Row join(Row row, Place place, Notation notation) {
        List<Term> terms = new ArrayList<>();
        for (int start = 0, end; start < row.size(); start = end) {
            Style style = Atom.of(row.get(start).name()).style();
            end = start + 1;
            boolean unit = startsUnit(row, start, place);
            while (end < row.size()
                    && (unit ? continuesUnit(row, end) : style.isText() && continuesText(row, end, style))) {
                end++;
            }
            List<Term> run = row.terms().subList(start, end);
            if (unit
                    && notation.quantity().isPresent()
                    && addQuantity(notation.quantity().get(), run, terms)) {
                continue;
            } else if (run.size() == 1) {
                terms.add(run.get(0));
                continue;
            }
            String base = unit
                    ? unit(run)
                    : run.stream().map(term -> Atom.of(term.name()).base()).collect(Collectors.joining());
            Term joined = Term.joined(run, new Atom(base, style).symbol(), Role.ORDINARY);
            terms.add(unit ? joined.withParts(Map.of()) : joined);
        }
        return terms.size() == row.size() ? row : new Row(terms);
    }

    /** Whether upright letters follow a number there. An upright e, i or d alone is mathematics. */
    static boolean startsUnit(Row row, int index, Place place) {
        Atom atom = Atom.of(row.get(index).name());
        return place != Place.SCRIPT
                && index > 0
                && row.get(index - 1).role() == Role.DIGIT
                && row.get(index - 1).part(Relation.SUB).isEmpty()
                && atom.style() == Style.UPRIGHT
                && !atom.base().matches("[deij]")
                && (index + 1 == row.size() || row.get(index + 1).role() != Role.OPEN);
    }

    /** Puts the command in place of the number that ends the terms, unless that or the unit has an odd script. */
    private static boolean addQuantity(String command, List<Term> unit, List<Term> terms) {
        int start = terms.size();
        while (start > 0
                && terms.get(start - 1).name().matches("[0-9.]")
                && terms.get(start - 1).parts().isEmpty()) {
            start--;
        }
        List<Term> digits = terms.subList(start, terms.size());
        String number = digits.stream().map(Term::name).collect(Collectors.joining());
        if (!number.matches("\\d+(\\.\\d+)?")
                || power(unit.get(unit.size() - 1)).isEmpty()) {
            return false;
        }
        List<Term> all = Stream.concat(digits.stream(), unit.stream()).toList();
        digits.clear();
        terms.add(Term.joined(all, command + "{" + number + "}{" + unit(unit) + "}", Role.ORDINARY)
                .withParts(Map.of()));
        return true;
    }

    private static String unit(List<Term> run) {
        return run.stream()
                .map(term -> Atom.of(term.name()).base() + power(term).orElse(""))
                .collect(Collectors.joining());
    }

    private static boolean continuesText(Row row, int index, Style style) {
        return row.get(index - 1).parts().isEmpty()
                && Atom.of(row.get(index).name()).style() == style;
    }

    private static boolean continuesUnit(Row row, int index) {
        int name = row.get(index).isBare("/") ? index + 1 : index;
        return name < row.size()
                && row.get(name - 1).isBare("/")
                && power(row.get(index - 1)).isPresent()
                && Atom.of(row.get(name).name()).style() == Style.UPRIGHT
                && power(row.get(name)).isPresent();
    }

    /** The term's scripts, if they are at most an exponent of one digit. */
    private static Optional<String> power(Term term) {
        return term.parts().isEmpty()
                ? Optional.of("")
                : term.part(Relation.SUP)
                        .filter(sup -> term.parts().size() == 1
                                && sup.children().isEmpty()
                                && Vocabulary.isDigit(sup.symbol()))
                        .map(sup -> "^" + sup.symbol());
    }
}
