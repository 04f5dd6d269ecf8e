package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Puts invented formulae together. */
final class Rows {
    private Rows() {}

    static Layout sequence(Layout... rows) {
        return chained(List.of(rows), Relation.RIGHT);
    }

    /** Hangs each row on the last symbol of the one before. */
    static Layout chained(List<Layout> rows, Relation relation) {
        if (rows.size() == 1) {
            return rows.get(0);
        }
        List<Layout> terms = new ArrayList<>(rows.get(0).baseline());
        terms.add(terms.remove(terms.size() - 1).with(relation, chained(rows.subList(1, rows.size()), relation)));
        return Layout.row(terms);
    }

    static Layout stacked(List<Layout> lines) {
        return lines.size() == 1
                ? lines.get(0)
                : lines.get(0).with(Relation.NEXT_ROW, stacked(lines.subList(1, lines.size())));
    }

    static boolean isFlat(Layout formula) {
        return formula.nodes().stream()
                .noneMatch(n -> n.child(Relation.NEXT_ROW).isPresent()
                        || n.child(Relation.NEXT_CELL).isPresent());
    }

    /** The start of a long row, up to a sign outside all brackets, if that leaves no more than so many symbols. */
    static Optional<Layout> opening(Layout formula, int most) {
        List<Layout> terms = formula.baseline().stream()
                .map(term -> term.without(Relation.RIGHT))
                .toList();
        int end = 0;
        int size = 0;
        int depth = 0;
        for (int i = 0; i < terms.size() && size <= most; i++) {
            Role role = Vocabulary.role(terms.get(i).symbol());
            end = depth == 0 && (role == Role.RELATION || role == Role.BINARY || role == Role.PUNCTUATION) ? i : end;
            depth += role == Role.OPEN ? 1 : role == Role.CLOSE ? -1 : 0;
            size += terms.get(i).nodes().size();
        }
        return end == 0 ? Optional.empty() : Optional.of(Layout.row(terms.subList(0, end)));
    }
}
