package org.texnib.latex.internal.reader;

import java.util.List;
import org.texnib.latex.internal.source.Source;
import org.texnib.latex.internal.source.Span;
import org.texnib.latex.internal.source.Token;

/** The tokens that are left to read. Blanks are skipped unless they are asked for. */
final class Input {
    private static final Token END = new Token("", new Span(0, 0), "", false);

    private final List<Token> tokens;
    private int position;

    Input(List<Token> tokens) {
        this.tokens = tokens;
    }

    int position() {
        return position;
    }

    void moveTo(int index) {
        position = index;
    }

    /** The index of the next token that is not blank. */
    int startOfNext() {
        int index = position;
        while (index < tokens.size() && tokens.get(index).isBlank()) {
            index++;
        }
        return index;
    }

    /** Empty at the end. */
    String peek() {
        int index = startOfNext();
        return index < tokens.size() ? tokens.get(index).text() : "";
    }

    Token next() {
        position = startOfNext();
        return nextOrBlank();
    }

    Token nextOrBlank() {
        return position < tokens.size() ? tokens.get(position++) : END;
    }

    boolean accept(String text) {
        boolean found = peek().equals(text);
        if (found) {
            next();
        }
        return found;
    }

    /** Takes one token or one group, and gives its text without the braces. */
    String argument() {
        return accept("{") ? upTo("}") : next().text();
    }

    /** Takes the text up to the closing token outside braces, and that token. */
    String upTo(String closing) {
        int start = position;
        for (int depth = 0; position < tokens.size(); ) {
            Token token = nextOrBlank();
            if (depth == 0 && token.is(closing)) {
                return Source.print(tokens.subList(start, position - 1));
            }
            depth = Math.max(0, depth + (token.is("{") ? 1 : token.is("}") ? -1 : 0));
        }
        throw new Malformed(
                closing.equals("}") ? "A { is never closed" : "A [ that starts an optional argument is never closed");
    }

    /** Of what has been taken since that index, which is one token at least. */
    Span spanSince(int index) {
        Span span = tokens.get(index).span();
        for (int i = index + 1; i < position; i++) {
            span = span.union(tokens.get(i).span());
        }
        return span;
    }

    /** On one line, without comments. */
    String textSince(int index) {
        return Source.print(tokens.subList(index, position).stream()
                .filter(token -> !token.isComment())
                .map(token -> token.isBlank() ? new Token(" ", token.span(), "", false) : token)
                .toList());
    }
}
