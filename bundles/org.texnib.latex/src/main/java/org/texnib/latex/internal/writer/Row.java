package org.texnib.latex.internal.writer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** One baseline as the terms that an author would type, with its brackets paired. */
final class Row {
    private static final Set<String> ELLIPSES = Vocabulary.words("\\ldots \\cdots");

    private final List<Term> terms;
    private final int[] partners;
    private final int[] tallBefore;
    private final int firstIntegral;

    Row(List<Term> terms) {
        this.terms = terms;
        partners = new int[terms.size()];
        tallBefore = new int[terms.size() + 1];
        Arrays.fill(partners, -1);
        Deque<Integer> open = new ArrayDeque<>();
        int integral = terms.size();
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            tallBefore[i + 1] = tallBefore[i] + (term.tall() ? 1 : 0);
            if (term.role() == Role.OPEN) {
                open.push(i);
            } else if (term.role() == Role.CLOSE && !open.isEmpty()) {
                partners[i] = open.pop();
                partners[partners[i]] = i;
            } else if (term.name().endsWith("int")) {
                integral = Math.min(integral, i);
            }
        }
        firstIntegral = integral;
    }

    /** The row that starts at that node of a normalised tree. */
    static Row of(Layout first, Place place) {
        List<Term> terms = first.baseline().stream().map(Term::of).toList();
        if (terms.size() > 1 || terms.get(0).isTable()) {
            terms = new Words(place).join(withTables(terms));
            terms = inContext(Bars.resolve(withEllipses(terms)));
        }
        return new Row(terms);
    }

    List<Term> terms() {
        return terms;
    }

    Term get(int index) {
        return terms.get(index);
    }

    int size() {
        return terms.size();
    }

    /** The index of the bracket that pairs with the term; -1 if there is none. */
    int partner(int index) {
        return partners[index];
    }

    boolean isTall(int from, int to) {
        return tallBefore[to] > tallBefore[from];
    }

    /** Whether no pair of brackets crosses an end of the range. */
    boolean isBalanced(int from, int to) {
        for (int i = from; i < to; i++) {
            if (partners[i] >= to || (partners[i] >= 0 && partners[i] < from)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the term is the d of an integral's dx. */
    boolean isDifferential(int index) {
        if (index <= firstIntegral || index + 1 >= size() || !get(index).isD()) {
            return false;
        }
        Role variable = get(index + 1).role();
        boolean ends = index + 2 == size()
                || !get(index + 2).startsOperand()
                || get(index + 2).isD()
                || get(index + 2).role() == Role.LARGE
                || (get(index + 2).name().equals("(")
                        && !Vocabulary.isLatinLetter(get(index + 1).name()));
        return (variable == Role.LETTER || variable == Role.OVER)
                && get(index).part(Relation.SUB).isEmpty()
                && (ends || get(index - 1).role() == Role.LARGE);
    }

    /** The index of the first relation outside brackets; -1 if there is none. */
    int firstRelation() {
        for (int i = 0; i < size(); i = Math.max(i, partners[i]) + 1) {
            if (get(i).role() == Role.RELATION) {
                return i;
            }
        }
        return -1;
    }

    /** Makes each table one term with the bracket that closes it. */
    private static List<Term> withTables(List<Term> terms) {
        List<Term> result = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            if (!term.isTable()) {
                result.add(term);
            } else if (isBetweenDoubleBars(terms, i)
                    && result.get(result.size() - 1).isBare("|")) {
                result.remove(result.size() - 1);
                result.add(table(terms.subList(i - 1, i + 3), term, "\\|", "\\|"));
                i += 2;
            } else if (i + 1 < terms.size() && closes(term.name(), terms.get(i + 1))) {
                result.add(table(
                        terms.subList(i, i + 2),
                        term,
                        term.name(),
                        terms.get(++i).name()));
            } else {
                result.add(term.as(term.name(), Role.ORDINARY));
            }
        }
        return result;
    }

    private static boolean isBetweenDoubleBars(List<Term> terms, int index) {
        return index > 0
                && index + 2 < terms.size()
                && terms.get(index).name().equals("|")
                && terms.get(index + 1).isBare("|")
                && closes("|", terms.get(index + 2))
                && terms.get(index + 2).role() == Role.FENCE;
    }

    private static boolean closes(String opening, Term next) {
        if (opening.equals("\\{") || opening.equals(Vocabulary.NOTHING)) {
            return next.name().equals("\\}");
        }
        return next.role() == Role.CLOSE
                || (next.role() == Role.FENCE && next.name().equals(opening) && !next.isTable());
    }

    private static Term table(List<Term> brackets, Term holder, String opening, String closing) {
        Term joined = Term.joined(brackets, opening, Role.ORDINARY);
        Map<Relation, Layout> parts = new EnumMap<>(holder.parts());
        parts.putAll(joined.parts());
        return new Term(opening, closing, Role.ORDINARY, joined.symbols(), parts, true, false);
    }

    private static List<Term> withEllipses(List<Term> terms) {
        List<Term> result = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            // Of the five dots in a \cdot ... \cdot b, the middle three are the ellipsis.
            boolean startsLater = isDot(terms, i + 3)
                    && !terms.get(i).name().equals(terms.get(i + 1).name());
            if (isDot(terms, i) && isDot(terms, i + 1) && isDot(terms, i + 2) && !startsLater) {
                String name = terms.get(i + 1).name().equals(".") ? "\\ldots" : "\\cdots";
                result.add(Term.joined(terms.subList(i, i + 3), name, Role.ORDINARY));
                i += 2;
            } else {
                result.add(terms.get(i));
            }
        }
        return result;
    }

    private static boolean isDot(List<Term> terms, int index) {
        return index < terms.size()
                && (terms.get(index).isBare(".") || terms.get(index).isBare("\\cdot"));
    }

    /** Whether the ellipsis follows a relation that stands elsewhere in the row too, as in a chain of inclusions. */
    private static boolean continuesChain(List<Term> terms, int index) {
        if (index == 0 || terms.get(index - 1).role() != Role.RELATION) {
            return false;
        }
        String relation = terms.get(index - 1).name();
        return terms.stream().filter(term -> term.isBare(relation)).count() > 1;
    }

    /** Spells what depends on its neighbours: the height of an ellipsis, and a backslash between sets. */
    private static List<Term> inContext(List<Term> terms) {
        List<Term> result = new ArrayList<>(terms);
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            List<Term> around = terms.subList(Math.max(0, i - 1), Math.min(terms.size(), i + 2));
            if (ELLIPSES.contains(term.name())) {
                if (around.stream().anyMatch(near -> near.isBare(",") || near.isBare("\\cdot"))) {
                    result.set(i, term.as("\\ldots", term.role()));
                } else if (around.stream().anyMatch(near -> near.role() == Role.BINARY) || continuesChain(terms, i)) {
                    result.set(i, term.as("\\cdots", term.role()));
                }
            } else if (term.name().equals("\\backslash")
                    && around.size() == 3
                    && around.get(0).endsOperand()) {
                result.set(i, term.as("\\setminus", Role.BINARY));
            }
        }
        return result;
    }
}
