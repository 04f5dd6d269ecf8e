package org.texnib.recognition.internal.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Keeps each entry of a matrix in its column when others are left out. */
final class EmptyCells {
    static final Layout NOTHING = Layout.of("{}");

    /** In units of {@link Extents}. Less between two entries is a crooked column. */
    private static final double BETWEEN_COLUMNS = 0.3;

    private static final double BETWEEN_UNSEEN_COLUMNS = 0.8;

    private EmptyCells() {}

    /** For one term, which may be a bracket with its table. */
    static Layout filled(Layout term, Extents extents) {
        Role role = Symbols.standard().role(term.symbol());
        if (role != Role.OPEN && role != Role.FENCE
                || term.child(Relation.INSIDE).isEmpty()) {
            return term;
        }
        List<List<List<Layout>>> rows = term.children().get(Relation.INSIDE).table().stream()
                .map(row -> row.stream().map(Trees::terms).toList())
                .toList();
        List<Double> starts = starts(rows, BETWEEN_COLUMNS, extents);
        int longest = rows.stream().mapToInt(List::size).max().orElseThrow();
        // Only a square matrix with wide blanks is believed to have more columns than any row shows.
        boolean square = starts.size() == rows.size() && starts.equals(starts(rows, BETWEEN_UNSEEN_COLUMNS, extents));
        if (starts.size() != longest && !square) {
            return term;
        }
        List<List<List<Layout>>> filled = new ArrayList<>();
        for (List<List<Layout>> row : rows) {
            List<List<Layout>> cells = new ArrayList<>();
            for (List<Layout> cell : row) {
                double left = extents.of(cell).left();
                long column = starts.stream().filter(start -> start <= left).count() - 1;
                if (column < cells.size()) {
                    return term;
                }
                cells.addAll(Collections.nCopies((int) column - cells.size(), List.of(NOTHING)));
                cells.add(cell);
            }
            filled.add(cells);
        }
        return term.with(Relation.INSIDE, Trees.table(filled).orElseThrow());
    }

    /** The left edges of the columns, between which a blank runs down the whole table. */
    private static List<Double> starts(List<List<List<Layout>>> rows, double blank, Extents extents) {
        List<Double> starts = new ArrayList<>();
        double right = Double.NEGATIVE_INFINITY;
        for (Box cell : rows.stream()
                .flatMap(List::stream)
                .map(extents::of)
                .sorted(Comparator.comparingDouble(Box::left))
                .toList()) {
            if (cell.left() > right + blank * extents.unit()) {
                starts.add(cell.left());
            }
            right = Math.max(right, cell.right());
        }
        return starts;
    }
}
