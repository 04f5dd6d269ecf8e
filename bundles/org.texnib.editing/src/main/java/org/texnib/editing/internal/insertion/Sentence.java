package org.texnib.editing.internal.insertion;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.texnib.editing.internal.text.Operators;
import org.texnib.editing.internal.text.Token;
import org.texnib.recognition.document.Delimiters;

/** Turns a line of words and formulae inside out: the words become prose, and the formulae go between delimiters. */
final class Sentence {
    private static final Pattern EDGE_SPACE = Pattern.compile("\\\\[,;: ]|\\\\q?quad|~");
    private static final String PUNCTUATION = ",.;:?";

    private final String line;
    private final List<Token> tokens;
    private final Operators operators;

    Sentence(String line, Operators operators) {
        this.line = line;
        this.operators = operators;
        tokens = Token.of(line);
    }

    boolean hasWords() {
        return IntStream.range(0, tokens.size()).anyMatch(this::isProse);
    }

    boolean startsWithWords() {
        return !tokens.isEmpty() && isProse(0);
    }

    String write(Delimiters.Inline inline) {
        StringBuilder prose = new StringBuilder();
        int start = 0;
        for (int i = 0; i <= tokens.size(); i++) {
            if (i == tokens.size() || isProse(i)) {
                appendFormula(prose, tokens.subList(start, i), inline);
                if (i < tokens.size()) {
                    String words = tokens.get(i).in(line);
                    append(
                            prose,
                            words.substring(words.indexOf('{') + 1, words.length() - 1)
                                    .strip());
                }
                start = i + 1;
            }
        }
        return prose.toString();
    }

    /** A word is a name in a formula if it has scripts or arguments, is an operand, or stands between brackets. */
    private boolean isProse(int index) {
        Token token = tokens.get(index);
        String latex = token.in(line);
        if (!token.isWords() || !latex.endsWith("}") || isBracketed(index)) {
            return false;
        }
        boolean phrase = latex.substring(latex.indexOf('{') + 1, latex.length() - 1)
                .strip()
                .contains(" ");
        Optional<Token> before = index > 0 ? Optional.of(tokens.get(index - 1)) : Optional.empty();
        Optional<Token> after = index + 1 < tokens.size() ? Optional.of(tokens.get(index + 1)) : Optional.empty();
        if (before.filter(it -> it.is("^") || it.is("_")).isPresent()
                || after.filter(it -> "^_'".contains(it.name())).isPresent()) {
            return false;
        }
        boolean applied = !latex.endsWith(" }")
                && after.filter(it -> it.is("(") && it.start() == token.end()).isPresent();
        boolean operand =
                before.filter(it -> !it.is(":") && operators.isOperator(it)).isPresent()
                        || after.filter(it -> !it.is(":") && !it.is("-") && operators.isOperator(it))
                                .isPresent();
        return phrase || !applied && !operand;
    }

    /** Set braces only: an aside in parentheses is prose. */
    private boolean isBracketed(int index) {
        List<Token> before = tokens.subList(0, index);
        return before.stream().filter(it -> it.is("\\{")).count()
                > before.stream().filter(it -> it.is("\\}")).count();
    }

    /** The punctuation at its ends belongs to the sentence. */
    private void appendFormula(StringBuilder prose, List<Token> part, Delimiters.Inline inline) {
        int from = 0;
        int to = part.size();
        while (from < to
                && (isOutside(part.get(from)) && !startsRelation(part, from)
                        || part.get(from).is(")"))) {
            from++;
        }
        while (to > from && (isOutside(part.get(to - 1)) || part.get(to - 1).is("("))) {
            to--;
        }
        part.subList(0, from).forEach(token -> appendMark(prose, token));
        if (from < to) {
            String formula =
                    line.substring(part.get(from).start(), part.get(to - 1).end());
            append(prose, inline.opening() + formula + inline.closing());
        }
        part.subList(to, part.size()).forEach(token -> appendMark(prose, token));
    }

    private static boolean startsRelation(List<Token> part, int index) {
        return part.get(index).is(":")
                && index + 1 < part.size()
                && part.get(index + 1).is("=");
    }

    private static boolean isOutside(Token token) {
        return PUNCTUATION.contains(token.name())
                || EDGE_SPACE.matcher(token.name()).matches();
    }

    private static void appendMark(StringBuilder prose, Token token) {
        if (token.is("(")) {
            append(prose, "(");
        } else if (!EDGE_SPACE.matcher(token.name()).matches()) {
            prose.append(token.name());
        }
    }

    private static void append(StringBuilder prose, String piece) {
        boolean joined = prose.isEmpty()
                || piece.isEmpty()
                || prose.charAt(prose.length() - 1) == '('
                || PUNCTUATION.indexOf(piece.charAt(0)) >= 0;
        prose.append(joined ? "" : " ").append(piece);
    }
}
