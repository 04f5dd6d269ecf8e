package org.texnib.latex.internal.writer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Chooses the environment for a table and its brackets. */
final class Tables {
    /** The default of amsmath's MaxMatrixCols. */
    private static final int MOST_MATRIX_COLUMNS = 10;

    private static final Map<String, String> MATRICES =
            Vocabulary.pairs("() pmatrix [] bmatrix \\{\\} Bmatrix || vmatrix \\|\\| Vmatrix {} matrix");
    private static final Set<String> COORDINATES = Vocabulary.words("xy xz yz uv");
    private static final Set<String> NOT_IN_BINOMIALS =
            Vocabulary.words("\\frac \\sqrt \\vec \\hat \\dot \\sin \\cos \\vdots \\pi \\theta \\partial . = {}");

    private Tables() {}

    static boolean isCases(Term table) {
        return table.name().equals("\\{") && table.closing().isEmpty();
    }

    /** The table, whose cells are already written, with its brackets. */
    static String write(Term table, List<List<String>> cells) {
        int columns = cells.stream().mapToInt(List::size).max().orElseThrow();
        String brackets = table.name() + table.closing();
        if (isCases(table) && columns <= 2) {
            return environment("cases", "", cells);
        } else if (columns <= MOST_MATRIX_COLUMNS && MATRICES.containsKey(brackets)) {
            return environment(MATRICES.get(brackets), "", cells);
        }
        String body = columns <= MOST_MATRIX_COLUMNS && !isCases(table)
                ? environment("matrix", "", cells)
                : environment("array", "{" + (isCases(table) ? "l" : "c").repeat(columns) + "}", cells);
        if (brackets.equals(Vocabulary.NOTHING)) {
            return body;
        }
        String opening = table.name().equals(Vocabulary.NOTHING) ? "." : table.name();
        return "\\left" + opening + " " + body + " \\right" + (table.closing().isEmpty() ? "." : table.closing());
    }

    static String environment(String name, String columns, List<List<String>> cells) {
        return "\\begin{" + name + "}" + columns + " " + rows(cells) + " \\end{" + name + "}";
    }

    static String rows(List<List<String>> cells) {
        return cells.stream()
                .map(row -> String.join(" & ", row).replace("  &", " &").stripLeading())
                // A bracket or a star there would be taken for an option of \\ or of the environment.
                .map(row -> row.startsWith("[") || row.startsWith("*") ? "{}" + row : row)
                .collect(Collectors.joining(" \\\\ "));
    }

    /** Whether the term is two entries in parentheses that nothing in its row shows to be a vector. */
    static boolean isBinomial(Term table, Row row) {
        return looksBinomial(table)
                && row.terms().stream()
                        .noneMatch(term -> term.isTable()
                                ? !looksBinomial(term) && !isCases(term)
                                : term.name().equals("\\vec"));
    }

    private static boolean looksBinomial(Term table) {
        List<List<Layout>> rows = table.parts().get(Relation.INSIDE).table();
        if (!(table.name() + table.closing()).equals("()")
                || rows.size() != 2
                || rows.get(0).size() + rows.get(1).size() != 2
                || table.part(Relation.SUP)
                        .map(Layout::symbol)
                        .filter(Set.of("T", "\\top")::contains)
                        .isPresent()) {
            return false;
        }
        Layout lower = rows.get(1).get(0);
        Layout upper = rows.get(0).get(0).without(Relation.NEXT_ROW);
        String top = spelling(upper);
        String bottom = spelling(lower);
        if (top.matches("\\d{1,9}") && bottom.matches("\\d{1,9}")) {
            return Integer.parseInt(top) > 1 && Integer.parseInt(top) >= Integer.parseInt(bottom);
        }
        boolean components = upper.symbol().equals(lower.symbol())
                && upper.child(Relation.SUB).isPresent()
                && lower.child(Relation.SUB).isPresent();
        return !components
                && !top.matches("[01]|-.*")
                && !(top + bottom).matches(".*\\\\(text|math|bold).*")
                && !bottom.startsWith("-")
                && !COORDINATES.contains(upper.symbol() + lower.symbol())
                && !(top + bottom).matches(".*(sin|cos).*")
                && rows.get(0).get(0).nodes().stream().map(Layout::symbol).noneMatch(NOT_IN_BINOMIALS::contains);
    }

    private static String spelling(Layout cell) {
        return cell.nodes().stream().map(Layout::symbol).collect(Collectors.joining());
    }
}
