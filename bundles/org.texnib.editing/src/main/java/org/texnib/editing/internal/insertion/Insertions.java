package org.texnib.editing.internal.insertion;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.texnib.editing.internal.text.Edits;
import org.texnib.editing.internal.text.Table;
import org.texnib.editing.internal.text.Token;
import org.texnib.latex.internal.document.Lines;
import org.texnib.latex.internal.source.Tokens;
import org.texnib.recognition.document.Delimiters;
import org.texnib.recognition.document.Edit;
import org.texnib.recognition.document.Insertion;
import org.texnib.recognition.document.MathMode;
import org.texnib.recognition.document.Paper;

/** The edit that puts what was written into a document, as its author would have typed it there. */
public final class Insertions {
    private static final Pattern LINES = Pattern.compile("aligned|gathered");

    private Insertions() {}

    /**
     * Replaces the selection by the LaTeX, in which several lines are an {@code aligned} or a {@code gathered}.
     *
     * @param apart whether it is to stand by itself: as a new row in a formula, and as a display in prose
     * @throws IndexOutOfBoundsException if the selection is not in the text
     */
    public static Edit of(
            String text, int offset, int length, String latex, boolean apart, Delimiters delimiters, Paper paper) {
        Edit plain = Insertion.of(text, offset, length, latex, apart, delimiters, paper);
        // A comment would swallow the marks that are put after it.
        if (latex.isBlank() || latex.lines().anyMatch(Lines::hasComment)) {
            return plain;
        }
        Edit removal = new Edit(offset, length, "");
        String rest = removal.applyTo(text);
        Optional<Edit> placed = MathMode.isMath(text, offset, paper)
                ? MathMode.formulaAt(rest, offset, paper)
                        .flatMap(formula -> Table.at(rest, offset, formula)
                                .flatMap(table -> new Rows(rest, table, formula.display(), paper)
                                        .insert(offset, lines(latex, table.kind()), apart)))
                : Optional.of(new Prose(rest, offset, delimiters, paper).insert(latex, lines(latex), apart));
        return placed.map(edit -> length == 0 ? edit : Edits.combined(text, removal, edit))
                .orElse(plain);
    }

    private static List<String> lines(String latex) {
        return lines(latex, Table.Kind.SINGLE);
    }

    /** Without the marks that only align them. In a matrix, a matrix without brackets is so many rows. */
    private static List<String> lines(String latex, Table.Kind destination) {
        boolean hasCells = destination == Table.Kind.MATRIX || destination == Table.Kind.CASES;
        List<Token> tokens = Token.of(latex);
        Optional<Table> table = tokens.size() == 1
                        && tokens.get(0).end() == latex.stripTrailing().length()
                ? Table.of(latex, tokens.get(0))
                : Optional.empty();
        return table.filter(it -> LINES.matcher(it.name()).matches()
                        || hasCells && it.name().equals("matrix"))
                .filter(it -> !it.filled().isEmpty())
                .map(it -> it.filled().stream()
                        .map(row -> line(latex, row, it.kind() == Table.Kind.ALIGNED))
                        .toList())
                .orElseGet(() -> List.of(oneLine(latex)));
    }

    private static String line(String latex, Table.Row row, boolean aligned) {
        if (!aligned || row.marks().size() != 1) {
            return oneLine(latex.substring(row.start(), row.end()));
        }
        Token mark = row.marks().get(0);
        String right = latex.substring(mark.end(), row.end()).replaceFirst("^\\s*\\\\quad\\b", "");
        return oneLine(latex.substring(row.start(), mark.start()).strip() + " " + right.strip());
    }

    private static String oneLine(String latex) {
        String line = latex.lines()
                .map(String::strip)
                .collect(Collectors.joining(" "))
                .strip();
        return Tokens.isEscaped(line, line.length()) ? line + " " : line;
    }
}
