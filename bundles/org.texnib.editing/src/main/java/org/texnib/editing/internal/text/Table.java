package org.texnib.editing.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texnib.latex.internal.document.Lines;
import org.texnib.recognition.document.Formula;

/**
 * The rows of the environment, or of the whole formula, that a caret stands in.
 *
 * @param name without a star; empty for a formula that is no environment
 * @param start where its content starts, after any arguments
 * @param rows at least one; the last has no line break
 */
public record Table(String name, Kind kind, int start, List<Row> rows) {
    private static final Pattern BEGIN = Pattern.compile("\\\\begin\\s*\\{\\s*([A-Za-z]+)\\*?\\s*}");
    private static final Pattern ARGUMENTS = Pattern.compile("(?:\\[[^\\]\\n]*])?");
    private static final Pattern WITH_COLUMNS = Pattern.compile("x*alignat|alignedat|(sub)?array|IEEEeqnarray");

    /** How the rows are divided into cells. */
    public enum Kind {
        /** One mark, at the relation. */
        ALIGNED("x*(fl)?align(ed)?(at)?|split"),
        /** A mark on each side of the relation. */
        EQNARRAY("(IEEE)?eqnarray"),
        /** No marks. */
        GATHERED("[lr]?gather(ed)?|multlined?"),
        /** A value and its condition. */
        CASES("d?r?cases"),
        MATRIX("[pbBvV]?(small)?matrix|(sub)?array"),
        /** No rows at all. */
        SINGLE(".*");

        private final Pattern names;

        Kind(String names) {
            this.names = Pattern.compile(names);
        }

        static Kind of(String name) {
            return Arrays.stream(values())
                    .filter(kind -> kind.names.matcher(name).matches())
                    .findFirst()
                    .orElseThrow();
        }
    }

    /**
     * One row.
     *
     * @param start after the line break before it
     * @param end at its own line break, or at the end of the table
     * @param next after its line break
     */
    public record Row(int start, int end, int next, List<Token> tokens) {
        /** What it prints, and its alignment marks. */
        public List<Token> content() {
            return tokens.stream().filter(token -> !token.isSilent()).toList();
        }

        public boolean isEmpty() {
            return content().stream().allMatch(token -> token.is("&"));
        }

        public boolean hasBreak() {
            return next > end;
        }

        public List<Token> marks() {
            return tokens.stream().filter(token -> token.is("&")).toList();
        }

        public int lastEnd() {
            return tokens.isEmpty() ? start : tokens.get(tokens.size() - 1).end();
        }
    }

    /** The innermost environment or formula around the offset; none if a group or a bracket lies in between. */
    public static Optional<Table> at(String text, int offset, Formula formula) {
        if (offset < formula.contentStart() || offset > formula.contentEnd()) {
            return Optional.empty();
        }
        Matcher begin = BEGIN.matcher(text).region(formula.start(), formula.contentStart());
        Table table = of(text, begin.lookingAt() ? begin.group(1) : "", formula.contentStart(), formula.contentEnd());
        return table.innermost(text, offset, table.tokens());
    }

    /** The table that an environment's token holds. */
    public static Optional<Table> of(String text, Token environment) {
        Matcher begin = BEGIN.matcher(text).region(environment.start(), environment.end());
        if (!begin.lookingAt()) {
            return Optional.empty();
        }
        Matcher option = ARGUMENTS.matcher(text).region(begin.end(), environment.end());
        boolean takesOption =
                !begin.group(1).matches(".?matrix|.*cases") || begin.group().contains("*");
        int start = takesOption && option.lookingAt() ? option.end() : begin.end();
        if (WITH_COLUMNS.matcher(begin.group(1)).matches()) {
            start = Token.of(text, start, environment.end()).stream()
                    .findFirst()
                    .map(Token::end)
                    .orElse(start);
        }
        int end = text.lastIndexOf("\\end", environment.end() - 1);
        return end < start ? Optional.empty() : Optional.of(of(text, begin.group(1), start, end));
    }

    private static Table of(String text, String name, int start, int end) {
        List<Row> rows = new ArrayList<>();
        List<Token> tokens = new ArrayList<>();
        int from = start;
        for (Token token : Token.of(text, start, end)) {
            if (token.is("\\\\")) {
                rows.add(new Row(from, token.start(), token.end(), List.copyOf(tokens)));
                tokens.clear();
                from = token.end();
            } else {
                tokens.add(token);
            }
        }
        rows.add(new Row(from, end, end, List.copyOf(tokens)));
        return new Table(name, Kind.of(name), start, List.copyOf(rows));
    }

    public int end() {
        return rows.get(rows.size() - 1).end();
    }

    /** The row that the offset is in. A caret after a line break, on the same line as its row, belongs to that row. */
    public Row rowAt(String text, int offset) {
        for (Row row : rows) {
            boolean trails = row.hasBreak()
                    && offset >= row.next()
                    && offset <= Lines.endOfBlanks(text, row.next())
                    && endsLineOrComments(text, Lines.endOfBlanks(text, offset))
                    && !row.isEmpty();
            if (offset <= row.end() || offset < row.next() || trails) {
                return row;
            }
        }
        return rows.get(rows.size() - 1);
    }

    /** The rows that print something. */
    public List<Row> filled() {
        return rows.stream().filter(row -> !row.isEmpty()).toList();
    }

    /** Whether nothing but a comment follows on the line. */
    public static boolean endsLineOrComments(String text, int offset) {
        return Lines.endsLine(text, offset) || text.charAt(offset) == '%';
    }

    private List<Token> tokens() {
        return rows.stream().flatMap(row -> row.tokens().stream()).toList();
    }

    private Optional<Table> innermost(String text, int offset, List<Token> tokens) {
        Optional<Token> around = tokens.stream()
                .filter(token -> token.start() < offset && offset < token.end())
                .findFirst();
        return around.isEmpty() ? Optional.of(this) : within(text, offset, around.get());
    }

    private static Optional<Table> within(String text, int offset, Token outer) {
        if (outer.is("\\begin")) {
            return of(text, outer)
                    .filter(table -> table.start <= offset && offset <= table.end())
                    .flatMap(table -> table.innermost(text, offset, table.tokens()));
        }
        return Token.opens(outer.name())
                ? Token.of(text, outer.start() + outer.name().length(), outer.end()).stream()
                        .filter(token -> token.start() < offset && offset < token.end())
                        .findFirst()
                        .flatMap(token -> within(text, offset, token))
                : Optional.empty();
    }
}
