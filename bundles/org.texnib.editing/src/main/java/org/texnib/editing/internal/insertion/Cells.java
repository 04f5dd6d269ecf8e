package org.texnib.editing.internal.insertion;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.texnib.editing.internal.text.Operators;
import org.texnib.editing.internal.text.Token;
import org.texnib.latex.internal.document.Lines;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;

/** Divides a written line, which has no alignment marks, into the cells of a row. */
final class Cells {
    private Cells() {}

    /**
     * A line around its first relation. Without one, all of it is on the right.
     *
     * @param rest the relation and the right side, as they were spaced
     */
    record Sides(String left, String relation, String right, String rest) {}

    static Sides sides(String line, Operators operators) {
        List<Token> tokens = Token.of(line);
        OptionalInt first = operators.firstRelation(tokens);
        if (first.isEmpty()) {
            return new Sides("", "", line, line);
        }
        int start = tokens.get(first.getAsInt()).start();
        int end = tokens.get(operators.endOfRelation(tokens, first.getAsInt()) - 1)
                .end();
        return new Sides(
                line.substring(0, Lines.startOfBlanks(line, start)),
                line.substring(start, end),
                line.substring(end).stripLeading(),
                line.substring(start));
    }

    /** As amsmath's manual has it. A line that goes on with an operator is indented. */
    static String aligned(String line, Operators operators) {
        Sides sides = sides(line, operators);
        List<Token> tokens = Token.of(line);
        if (sides.relation().isEmpty() && tokens.size() > 1 && operators.isBinary(tokens.get(0))) {
            return "&\\quad " + line;
        }
        return sides.left() + (sides.left().isEmpty() ? "&" : " &") + sides.rest();
    }

    /** A bracket or a star would be taken for an option of the line break before it. */
    static String guarded(String row) {
        return row.startsWith("[") || row.startsWith("*") ? "{}" + row : row;
    }

    /** The condition starts at a wide space, or else at a word, or else after a comma. */
    static List<String> ofCase(String line) {
        List<Token> tokens = Token.of(line);
        int depth = 0;
        int comma = -1;
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.isWideSpace() || token.isWords() && !isScript(tokens, i)) {
                return split(line, token.start(), token.isWords() ? token.start() : token.end());
            }
            depth += depthOf(tokens.get(i - 1));
            comma = comma < 0 && depth == 0 && token.is(",") && i + 1 < tokens.size() ? token.end() : comma;
        }
        return comma < 0 ? List.of(line) : split(line, comma, comma);
    }

    /** Wide spaces part the cells. Without any, the line is parted if it has just one signed symbol for each column. */
    static List<String> ofMatrix(String line, int columns, Operators operators) {
        List<Token> tokens = Token.of(line);
        boolean spaced = tokens.stream().anyMatch(Token::isWideSpace);
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean bound =
                    isScript(tokens, i) || "^_'{".contains(token.name()) || operators.isOperator(tokens.get(i - 1));
            if (spaced ? token.isWideSpace() : !bound) {
                cells.add(line.substring(start, token.start()).strip());
                start = spaced ? token.end() : token.start();
            }
        }
        cells.add(line.substring(start).strip());
        boolean plain = tokens.stream().allMatch(token -> depthOf(token) == 0 && !token.is("+") && !token.is("."));
        // More cells than columns would not compile in an array.
        boolean fits = spaced ? columns == 0 || cells.size() <= columns : plain && cells.size() == columns;
        return fits ? cells : List.of(line);
    }

    private static int depthOf(Token token) {
        Symbol.Role role = Symbols.standard().role(token.name());
        return role == Symbol.Role.OPEN ? 1 : role == Symbol.Role.CLOSE ? -1 : 0;
    }

    private static boolean isScript(List<Token> tokens, int index) {
        return tokens.get(index - 1).is("^") || tokens.get(index - 1).is("_");
    }

    private static List<String> split(String line, int end, int start) {
        return List.of(
                line.substring(0, Lines.startOfBlanks(line, end)),
                line.substring(start).stripLeading());
    }
}
