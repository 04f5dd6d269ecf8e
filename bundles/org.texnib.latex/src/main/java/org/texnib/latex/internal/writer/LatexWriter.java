package org.texnib.latex.internal.writer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texnib.latex.internal.formula.Normaliser;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Layout;

/** Writes the lines, rows and brackets of one formula. {@link TermWriter} writes what stands in a row. */
public final class LatexWriter {
    /** Pairs of growing brackets and macro arguments inside one another. Each is a group, and TeX has only 255. */
    private static final int DEEPEST_GROUP = 12;

    private final Notation notation;
    private final Optional<Marker> marker;
    private final TermWriter termWriter;
    private int groups;

    private LatexWriter(Notation notation, Optional<Marker> marker) {
        this.notation = notation;
        this.marker = marker;
        termWriter = new TermWriter(this, notation, marker.isPresent());
    }

    /** The formula in that notation. */
    public static String write(Layout layout, Notation notation) {
        return new LatexWriter(notation, Optional.empty()).formula(layout);
    }

    /** The same, with each term passed through the marker. */
    public static String write(Layout layout, Notation notation, Marker marker) {
        return new LatexWriter(notation, Optional.of(marker)).formula(layout);
    }

    private String formula(Layout layout) {
        Layout regular = Normaliser.of(layout, Normaliser.WRITABLE_DEPTH);
        List<List<Layout>> rows = regular.table();
        if (rows.size() == 1 || rows.stream().anyMatch(cells -> cells.size() > 1)) {
            return part(regular, Place.LINE);
        }
        List<Row> lines =
                rows.stream().map(cells -> row(cells.get(0), Place.LINE)).toList();
        if (lines.stream().allMatch(line -> line.firstRelation() < 0)) {
            return Tables.environment("gathered", "", cells(regular, false, Place.LINE));
        }
        return Tables.environment(
                "aligned",
                "",
                lines.stream().map(line -> List.of(aligned(line))).toList());
    }

    private String aligned(Row line) {
        int relation = line.firstRelation();
        if (relation < 0 && line.get(0).role() == Role.BINARY && line.size() > 1) {
            return "&\\quad " + range(line, 0, 1, Place.LINE) + " " + range(line, 1, line.size(), Place.LINE);
        } else if (relation < 0) {
            return "&" + range(line, 0, line.size(), Place.LINE);
        }
        String left = range(line, 0, relation, Place.LINE);
        return left + (left.isEmpty() ? "&" : " &") + range(line, relation, line.size(), Place.LINE);
    }

    /** A part of a symbol, which may have several rows and cells. */
    String part(Layout part, Place place) {
        if (!Trees.isTable(part)) {
            Row row = row(part, place);
            return range(row, 0, row.size(), place);
        }
        List<List<String>> cells = cells(part, false, place);
        if (place == Place.SCRIPT && cells.stream().allMatch(row -> row.size() == 1)) {
            return "\\substack{" + Tables.rows(cells) + "}";
        }
        return Tables.write(Term.of(Layout.of(Vocabulary.NOTHING)), cells);
    }

    List<List<String>> cells(Layout table, boolean isCases, Place place) {
        List<List<String>> rows = new ArrayList<>();
        for (List<Layout> cells : table.table()) {
            List<String> written = new ArrayList<>();
            for (Layout cell : cells) {
                Row row = row(cell, isCases && !written.isEmpty() ? Place.CONDITION : place);
                written.add(Trees.isEmptyCell(cell) ? "" : range(row, 0, row.size(), place));
            }
            rows.add(written);
        }
        return rows;
    }

    private Row row(Layout first, Place place) {
        Row row = withShorthands(Row.of(first, place), place);
        return marker.isPresent() ? row : FontRuns.join(row, place, notation);
    }

    private String range(Row row, int from, int to, Place place) {
        StringBuilder latex = new StringBuilder();
        int index = from;
        while (index < to) {
            if (index > from) {
                latex.append(gap(row, index, place));
            }
            int partner = row.partner(index);
            boolean paired =
                    partner > index && partner < to && row.get(index).parts().isEmpty();
            if (paired && groups < DEEPEST_GROUP && (isModulus(row, index) || row.isTall(index, partner))) {
                Spacing.append(latex, bracketed(row, index, partner, place));
                index = partner + 1;
            } else {
                Spacing.append(latex, mark(row.get(index).symbols(), termWriter.write(row, index)));
                index++;
            }
        }
        return latex.toString();
    }

    private String gap(Row row, int index, Place place) {
        if (isModulus(row, index)) {
            return " ";
        }
        String gap = Spacing.before(row, index, place);
        boolean spacesItself = gap.equals(Spacing.THIN)
                && notation.shorthands().stream()
                        .anyMatch(shorthand ->
                                shorthand.spacesItself(row.get(index).name()));
        return spacesItself ? " " : gap;
    }

    private static boolean isModulus(Row row, int index) {
        int partner = row.partner(index);
        return partner > index + 2
                && row.get(index).isBare("(")
                && row.get(index + 1).isBare("\\bmod")
                && row.get(partner).isBare(")");
    }

    private String bracketed(Row row, int opening, int closing, Place place) {
        groups++;
        boolean modulus = isModulus(row, opening);
        int first = opening + (modulus ? 2 : 1);
        String content = range(row, first, closing, place);
        StringBuilder latex = new StringBuilder();
        if (modulus) {
            latex.append("\\pmod{").append(content).append('}');
        } else {
            latex.append("\\left").append(row.get(opening).name()).append(Spacing.before(row, first, place));
            Spacing.append(latex, content);
            latex.append(Spacing.before(row, closing, place)).append("\\right");
            latex.append(row.get(closing).name()).append(termWriter.scripts(row.get(closing)));
        }
        groups--;
        List<Layout> symbols = new ArrayList<>();
        row.terms().subList(opening, first).forEach(term -> symbols.addAll(term.symbols()));
        symbols.addAll(row.get(closing).symbols());
        return mark(symbols, latex.toString());
    }

    private Row withShorthands(Row row, Place place) {
        if (notation.shorthands().isEmpty() || groups >= DEEPEST_GROUP) {
            return row;
        }
        List<Term> terms = new ArrayList<>();
        for (int index = 0; index < row.size(); ) {
            int start = index;
            Optional<MacroUse> use = notation.shorthands().stream()
                    .flatMap(shorthand -> shorthand.at(row, start, place).stream())
                    .filter(notation::prefers)
                    .findFirst();
            terms.add(use.map(this::call).orElse(row.get(start)));
            index = use.map(MacroUse::end).orElse(start + 1);
        }
        return new Row(terms);
    }

    private Term call(MacroUse use) {
        groups++;
        Term call = use.typed(argument -> {
            Row inner = FontRuns.join(withShorthands(new Row(argument), Place.LINE), Place.LINE, notation);
            return range(inner, 0, inner.size(), Place.LINE);
        });
        groups--;
        return call;
    }

    private String mark(List<Layout> symbols, String latex) {
        return marker.isEmpty() || symbols.isEmpty() ? latex : marker.get().mark(List.copyOf(symbols), latex);
    }
}
