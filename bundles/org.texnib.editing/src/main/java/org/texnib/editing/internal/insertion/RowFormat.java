package org.texnib.editing.internal.insertion;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texnib.editing.internal.text.Operators;
import org.texnib.editing.internal.text.Table;
import org.texnib.editing.internal.text.Token;
import org.texnib.latex.internal.document.Lines;

/** Writes new rows as their neighbours are written: alignment marks, indentation and line breaks. */
final class RowFormat {
    private final String text;
    private final Table table;
    private final Operators operators;
    private final List<Table.Row> neighbours;

    RowFormat(String text, Table table, Operators operators) {
        this.text = text;
        this.table = table;
        this.operators = operators;
        neighbours = table.filled();
    }

    /** The lines as rows, from the first one's content to the last one's. */
    String rows(List<String> lines, int offset) {
        StringBuilder rows = new StringBuilder(row(lines.get(0), offset));
        for (String line : lines.subList(1, lines.size())) {
            rows.append(lineBreak()).append(start(line, offset)).append(row(line, offset));
        }
        return rows.toString();
    }

    /** What ends a row: {@code \\}, and the space before it. */
    String lineBreak() {
        String space = neighbours.stream()
                .filter(Table.Row::hasBreak)
                .map(row -> text.substring(row.lastEnd(), row.end()))
                .filter(String::isBlank)
                .reduce((earlier, later) -> later)
                .orElse(" ");
        return (space.matches("[ \t]+") ? " " : space) + "\\\\";
    }

    /** What goes between a line break and the row. */
    String start(String line, int offset) {
        boolean breaksLead =
                lineBreak().lines().count() > 1 && neighbours.stream().skip(1).noneMatch(this::startsLine);
        return isOnLines() && !breaksLead ? Lines.at(text, offset).ending() + indentation(line, offset) : " ";
    }

    /** Whether each row has a line of its own. */
    boolean isOnLines() {
        if (neighbours.size() > 1) {
            return neighbours.stream().skip(1).anyMatch(this::startsLine)
                    || lineBreak().lines().count() > 1;
        }
        return text.substring(table.start(), table.end()).chars().anyMatch(c -> c == '\n' || c == '\r');
    }

    String indentation(String line, int offset) {
        String row = row(line, offset);
        List<Table.Row> lined = neighbours.stream().filter(this::startsLine).toList();
        boolean leadingMark = row.startsWith("&");
        Optional<Table.Row> alike =
                nearest(lined.stream().filter(it -> it.content().get(0).is("&") == leadingMark), offset);
        Lines outer = Lines.at(text, table.start());
        String usual = alike.or(() -> nearest(lined.stream(), offset))
                .map(it -> Lines.at(text, it.content().get(0).start()).indentation())
                .orElse(outer.indentation() + outer.step());
        // Some authors keep the marks in one column by padding the rows on the left.
        Set<Integer> columns = lined.stream()
                .map(it -> it.marks().isEmpty() ? -1 : column(it.marks().get(0).start()))
                .collect(Collectors.toSet());
        Set<String> indentations = lined.stream()
                .map(it -> Lines.at(text, it.content().get(0).start()).indentation())
                .collect(Collectors.toSet());
        boolean padded = columns.size() == 1 && indentations.size() > 1 && !usual.contains("\t");
        int width = padded ? columns.iterator().next() - markIn(row) : -1;
        return markIn(row) >= 0 && width >= 0 ? " ".repeat(width) : usual;
    }

    /** The line with its alignment marks. One that has marks already keeps them. */
    private String row(String line, int offset) {
        Optional<Table.Row> model =
                nearest(neighbours.stream().filter(it -> !it.marks().isEmpty()), offset);
        String row = line;
        if (markIn(line) < 0 && (model.isPresent() || neighbours.size() < 2)) {
            row = switch (table.kind()) {
                case ALIGNED -> model.map(it -> alignedLike(it, line)).orElseGet(() -> Cells.aligned(line, operators));
                case EQNARRAY -> inEqnarray(model, line);
                case CASES -> joined(Cells.ofCase(line), model);
                case MATRIX -> inMatrix(line, model);
                case GATHERED, SINGLE -> line;
            };
        }
        return Cells.guarded(row);
    }

    private String inMatrix(String line, Optional<Table.Row> model) {
        boolean isEqnarray = model.filter(it -> it.marks().size() == 2)
                .map(it -> it.content()
                        .get(Math.min(
                                it.content().size() - 1,
                                it.content().indexOf(it.marks().get(0)) + 1)))
                .filter(operators::isRelation)
                .isPresent();
        return isEqnarray
                ? inEqnarray(model, line)
                : joined(
                        Cells.ofMatrix(
                                line, model.map(it -> it.marks().size() + 1).orElse(0), operators),
                        model);
    }

    private String alignedLike(Table.Row model, String line) {
        Token mark = model.marks().get(0);
        List<Token> content = model.content();
        int index = content.indexOf(mark);
        String after = blankAt(mark.end());
        String before = index == 0 || Character.isWhitespace(text.charAt(mark.start() - 1)) ? " " : "";
        Cells.Sides sides = Cells.sides(line, operators);
        boolean padded = index > 1 && content.get(index - 1).in(text).equals("{}");
        int relation = index - (padded ? 2 : 1);
        boolean atRelation = index + 1 < content.size() && operators.isOperator(content.get(index + 1));
        if (!sides.relation().isEmpty() && relation >= 0 && operators.isRelation(content.get(relation))) {
            String gap = padded ? "{}" : Character.isWhitespace(text.charAt(mark.start() - 1)) ? " " : "";
            return (sides.left() + " " + sides.relation() + gap + "&" + after + sides.right()).strip();
        } else if (!atRelation && neighbours.stream().allMatch(this::isFlushLeft)) {
            return "&" + after + line;
        } else if (sides.relation().isEmpty()) {
            return "&" + after + Cells.aligned(line, operators).substring(1);
        }
        return sides.left() + (sides.left().isEmpty() ? "" : before) + "&" + after + sides.rest();
    }

    private boolean isFlushLeft(Table.Row row) {
        return row.content().get(0).is("&");
    }

    private String inEqnarray(Optional<Table.Row> model, String line) {
        String space = model.map(it -> blankAt(it.marks().get(0).end())).orElse("");
        Cells.Sides sides = Cells.sides(line, operators);
        return sides.relation().isEmpty()
                ? "&" + space + "& " + line
                : (sides.left() + " &" + space + sides.relation() + space + "& " + sides.right()).strip();
    }

    private String joined(List<String> cells, Optional<Table.Row> model) {
        String mark = model.map(it -> it.marks().get(0))
                .map(it -> (Character.isWhitespace(text.charAt(it.start() - 1)) ? " &" : "&") + blankAt(it.end()))
                .orElse(" & ");
        return String.join(mark, cells);
    }

    private String blankAt(int offset) {
        return Character.isWhitespace(text.charAt(offset)) ? " " : "";
    }

    private static int markIn(String row) {
        return Token.of(row).stream()
                .filter(token -> token.is("&"))
                .mapToInt(Token::start)
                .findFirst()
                .orElse(-1);
    }

    private boolean startsLine(Table.Row row) {
        return Lines.startsLine(
                text, Lines.startOfBlanks(text, row.content().get(0).start()));
    }

    private int column(int offset) {
        return offset - 1 - Math.max(text.lastIndexOf('\n', offset), text.lastIndexOf('\r', offset));
    }

    private static Optional<Table.Row> nearest(Stream<Table.Row> rows, int offset) {
        return rows.min(Comparator.comparingInt(row -> Math.abs(row.lastEnd() - offset)));
    }
}
