package org.texnib.latex.internal.writer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.texnib.latex.internal.symbols.Symbol.Role;

/** Decides what each vertical bar of a row is: half of an absolute value or a norm, a {@code \mid}, or just a bar. */
final class Bars {
    private final List<Term> terms;
    private final int[] partners;
    private final Deque<Integer> open = new ArrayDeque<>();

    private Bars(List<Term> terms) {
        this.terms = new ArrayList<>(terms);
        partners = new int[terms.size()];
        Arrays.fill(partners, -1);
    }

    static List<Term> resolve(List<Term> terms) {
        if (terms.stream().noneMatch(term -> term.role() == Role.FENCE)) {
            return terms;
        }
        Bars bars = new Bars(terms);
        bars.pair();
        return bars.withNorms();
    }

    private void pair() {
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            if (term.role() == Role.OPEN) {
                open.push(i);
            } else if (term.role() == Role.CLOSE) {
                settleUnpaired(!term.name().equals("\\rangle"));
                open.poll();
            } else if (term.role() == Role.FENCE) {
                bar(i);
            }
        }
        while (!open.isEmpty()) {
            settleUnpaired(true);
            open.poll();
        }
    }

    private void bar(int index) {
        Term bar = terms.get(index);
        boolean awaited = !open.isEmpty() && terms.get(open.element()).name().equals(bar.name());
        if (awaited
                && (terms.get(index - 1).endsOperand() || terms.get(index - 1).isBare("\\cdot"))) {
            int opening = open.pop();
            partners[opening] = index;
            terms.set(opening, terms.get(opening).as(bar.name(), Role.OPEN));
            terms.set(index, bar.as(bar.name(), Role.CLOSE));
        } else if (!bar.hasScripts()) {
            open.push(index);
        }
    }

    /** Gives up on the bars that wait inside the innermost bracket. Those of bras and kets never become relations. */
    private void settleUnpaired(boolean mayRelate) {
        while (!open.isEmpty() && terms.get(open.element()).role() == Role.FENCE) {
            int index = open.pop();
            Term bar = terms.get(index);
            boolean between = index > 0
                    && terms.get(index - 1).endsOperand()
                    && index + 1 < terms.size()
                    && terms.get(index + 1).startsOperand()
                    && terms.get(index + 1).role() != Role.FENCE;
            if (mayRelate && between) {
                terms.set(index, bar.as(bar.name().equals("|") ? "\\mid" : "\\parallel", Role.RELATION));
            }
        }
    }

    /** Joins {@code ||x||}, but not the middle of {@code |a||b|}. */
    private List<Term> withNorms() {
        List<Term> result = new ArrayList<>();
        boolean[] joinsNext = new boolean[terms.size()];
        for (int i = 0; i < terms.size(); i++) {
            int end = partners[i];
            if (end > i + 3
                    && partners[i + 1] == end - 1
                    && terms.get(i).isBare("|")
                    && terms.get(end - 1).isBare("|")) {
                joinsNext[i] = true;
                joinsNext[end - 1] = true;
            }
            if (joinsNext[i]) {
                result.add(
                        Term.joined(terms.subList(i, i + 2), "\\|", terms.get(i).role()));
                i++;
            } else {
                result.add(terms.get(i));
            }
        }
        return result;
    }
}
