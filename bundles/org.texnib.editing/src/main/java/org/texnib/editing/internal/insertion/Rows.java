package org.texnib.editing.internal.insertion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texnib.editing.internal.text.Edits;
import org.texnib.editing.internal.text.Operators;
import org.texnib.editing.internal.text.Table;
import org.texnib.editing.internal.text.Token;
import org.texnib.latex.internal.document.Lines;
import org.texnib.recognition.document.Edit;
import org.texnib.recognition.document.Paper;

/** Adds rows to one table of a document. */
final class Rows {
    private final String text;
    private final Table table;
    private final boolean display;
    private final Operators operators;
    private final RowFormat format;

    Rows(String text, Table table, boolean display, Paper paper) {
        this.text = text;
        this.table = table;
        this.display = display;
        operators = new Operators(paper);
        format = new RowFormat(text, table, operators);
    }

    static boolean isOnBlankLine(String text, int offset) {
        return Lines.startsLine(text, Lines.startOfBlanks(text, offset))
                && Lines.endsLine(text, Lines.endOfBlanks(text, offset));
    }

    /** None if the lines are no rows, but a part of the row that the caret is in. */
    Optional<Edit> insert(int offset, List<String> lines, boolean apart) {
        if (table.kind() == Table.Kind.SINGLE) {
            return intoSingle(offset, lines, apart);
        }
        Table.Row row = table.rowAt(text, offset);
        List<Token> before =
                row.content().stream().filter(it -> it.end() <= offset).toList();
        List<Token> after =
                row.content().stream().filter(it -> it.end() > offset).toList();
        boolean blankLine = isOnBlankLine(text, offset);
        boolean unfinished = !before.isEmpty() && expectsMore(before.get(before.size() - 1)) && offset <= row.end();
        if (row.isEmpty()) {
            return fill(row, offset, lines);
        } else if (blankLine && !unfinished && (before.isEmpty() || after.isEmpty() || isRow(before) && isRow(after))) {
            return Optional.of(onBlankLine(row, offset, lines, before, after));
        } else if (unfinished && after.isEmpty() && lines.size() > 1 && !apart) {
            Edit rest = below(row, lines.subList(1, lines.size()));
            String lead = Character.isWhitespace(text.charAt(offset - 1)) ? "" : " ";
            int at = Math.min(offset, rest.offset());
            return Optional.of(Edits.combined(text, rest, new Edit(at, 0, (at < offset ? " " : lead) + lines.get(0))));
        } else if (before.isEmpty() && (apart || lines.size() > 1)) {
            return Optional.of(above(row, lines));
        } else if (apart || offset >= row.next() && row.hasBreak() || lines.size() > 1 && after.isEmpty()) {
            return Optional.of(below(row, lines));
        }
        return Optional.empty();
    }

    private boolean expectsMore(Token last) {
        return last.is("&") || last.is("^") || last.is("_") || operators.isOperator(last);
    }

    /** Whether the tokens could be a whole row, and not just one side of one. */
    private boolean isRow(List<Token> tokens) {
        return tokens.stream().anyMatch(token -> token.is("&"))
                || table.filled().stream().allMatch(row -> row.marks().isEmpty());
    }

    private Optional<Edit> fill(Table.Row row, int offset, List<String> lines) {
        List<Token> marks = row.marks();
        boolean cells = table.kind() == Table.Kind.MATRIX || table.kind() == Table.Kind.CASES;
        if (cells && !marks.isEmpty() && lines.size() == 1) {
            // The author has laid out the cells, and is filling one.
            return Optional.empty();
        }
        int first = marks.isEmpty() ? offset : Math.min(offset, marks.get(0).start());
        int last = marks.isEmpty()
                ? offset
                : Math.max(offset, marks.get(marks.size() - 1).end());
        if (row.tokens().stream().anyMatch(it -> it.isSilent() && it.start() >= first && it.end() <= last)) {
            return Optional.empty();
        }
        int from = Math.max(row.start(), Lines.startOfBlanks(text, first));
        int to = Lines.endOfBlanks(text, last);
        String lead;
        if (Lines.startsLine(text, from)) {
            lead = format.indentation(lines.get(0), offset);
        } else {
            lead = format.start(lines.get(0), offset);
        }
        String tail = "";
        if (!Lines.endsLine(text, to)) {
            tail = to == table.end() && format.isOnLines()
                    ? Lines.at(text, table.start()).next()
                    : " ";
        }
        return Optional.of(new Edit(from, to - from, lead + format.rows(lines, offset) + tail));
    }

    private Edit onBlankLine(Table.Row row, int offset, List<String> lines, List<Token> before, List<Token> after) {
        int from = Lines.startOfBlanks(text, offset);
        Edit added = new Edit(
                from,
                Lines.endOfBlanks(text, offset) - from,
                format.indentation(lines.get(0), offset)
                        + format.rows(lines, offset)
                        + (after.isEmpty() ? "" : format.lineBreak()));
        if (before.isEmpty()) {
            return added;
        }
        int end = row.tokens().stream()
                .mapToInt(Token::end)
                .filter(it -> it <= offset)
                .max()
                .orElseThrow();
        return Edits.combined(text, added, new Edit(end, 0, format.lineBreak()));
    }

    private Edit above(Table.Row row, List<String> lines) {
        int at = row.content().get(0).start();
        int from = Lines.startOfBlanks(text, at);
        String rows = format.rows(lines, at) + format.lineBreak();
        return Lines.startsLine(text, from)
                ? new Edit(
                        from,
                        0,
                        format.indentation(lines.get(0), at)
                                + rows
                                + Lines.at(text, at).ending())
                : new Edit(at, 0, rows + " ");
    }

    /** A comment, a label and the extra space of a line break stay with the row that has them. */
    private Edit below(Table.Row row, List<String> lines) {
        int end = row.hasBreak() ? row.next() : row.lastEnd();
        int at = text.startsWith("%", Lines.endOfBlanks(text, end)) ? endOfLine(end) : end;
        String start = at > end && !format.isOnLines()
                ? Lines.at(text, end).next()
                : format.start(lines.get(0), row.lastEnd());
        String rows = start + format.rows(lines, row.lastEnd());
        return row.hasBreak()
                ? new Edit(at, 0, rows + format.lineBreak())
                : new Edit(end, at - end, format.lineBreak() + text.substring(end, at) + rows);
    }

    /** A formula of one line gets an environment that can hold several. Its label and tag stay outside. */
    private Optional<Edit> intoSingle(int offset, List<String> lines, boolean apart) {
        Table.Row row = table.rows().get(0);
        List<Token> content = row.content();
        if (table.rows().size() > 1 || !row.marks().isEmpty()) {
            return Optional.empty();
        } else if (content.isEmpty()) {
            return lines.size() > 1 && display ? Optional.of(intoEmptyDisplay(offset, lines)) : Optional.empty();
        }
        Token last = content.get(content.size() - 1);
        if (content.size() == 1 && last.is("\\begin") && apart && offset >= last.end()) {
            Optional<Table> inner = Table.of(text, last)
                    .filter(it -> it.kind() == Table.Kind.ALIGNED || it.kind() == Table.Kind.GATHERED);
            if (inner.isPresent()) {
                return new Rows(text, inner.get(), display, operators.paper())
                        .insert(inner.get().end(), lines, true);
            }
        }
        int start = content.get(0).start();
        if (!apart || offset < last.end() || expectsMore(last)) {
            return Optional.empty();
        }
        // Inside the new environment a tag would not compile, so what is silent there moves behind it.
        StringBuilder old = new StringBuilder();
        StringBuilder notes = new StringBuilder();
        int copied = start;
        for (Token token : row.tokens()) {
            if (token.isSilent() && token.start() > start && token.end() < last.end()) {
                old.append(text, copied, token.start());
                notes.append(' ').append(token.in(text));
                copied = token.end();
            }
        }
        List<String> all = new ArrayList<>(List.of(old + text.substring(copied, last.end())));
        all.addAll(lines);
        boolean ownLine = Lines.startsLine(text, Lines.startOfBlanks(text, start));
        return Optional.of(new Edit(start, last.end() - start, nested(all, start, ownLine) + notes));
    }

    private Edit intoEmptyDisplay(int offset, List<String> lines) {
        Lines outer = Lines.at(text, table.start());
        Lines inner = new Lines(outer.ending(), outer.indentation() + outer.step(), outer.step());
        int from = Lines.startOfBlanks(text, offset);
        int to = Lines.endOfBlanks(text, offset);
        return new Edit(
                from,
                to - from,
                (Lines.startsLine(text, from) ? "" : outer.ending())
                        + inner.indentation()
                        + Displays.environment(Displays.nested(lines, operators), lines, inner, operators)
                        + (Lines.endsLine(text, to) ? "" : outer.next()));
    }

    private String nested(List<String> lines, int offset, boolean onLines) {
        Lines layout = onLines ? Lines.at(text, offset) : new Lines(" ", "", "");
        return Displays.environment(Displays.nested(lines, operators), lines, layout, operators);
    }

    private int endOfLine(int offset) {
        int end = offset;
        while (!Lines.endsLine(text, end)) {
            end++;
        }
        return end;
    }
}
