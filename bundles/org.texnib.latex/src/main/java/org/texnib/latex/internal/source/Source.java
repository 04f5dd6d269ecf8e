package org.texnib.latex.internal.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Any text as tokens in nested groups. No character is left out, and a brace without a partner is just a token. */
public final class Source {
    private final String text;
    private final List<Token> tokens = new ArrayList<>();

    public Source(String text) {
        this.text = text;
        for (int start = 0, end; start < text.length(); start = end) {
            end = endOfToken(start);
            tokens.add(new Token(text.substring(start, end), new Span(start, end), "", false));
        }
    }

    /** The tokens' texts, with a space wherever a letter would run into a command's name. */
    public static String print(List<Token> tokens) {
        StringBuilder latex = new StringBuilder();
        tokens.forEach(token -> Tokens.append(latex, token.text()));
        return latex.toString();
    }

    public String text() {
        return text;
    }

    public List<Token> tokens() {
        return Collections.unmodifiableList(tokens);
    }

    public List<Token> tokensIn(Span span) {
        return tokens.stream().filter(token -> span.contains(token.span())).toList();
    }

    /** The groups in braces, each with its braces. An inner one comes before those around it. */
    public List<Span> groups() {
        return pairs("{", "}");
    }

    /** From each such opening token to the closing token that matches it. */
    public List<Span> pairs(String opening, String closing) {
        List<Span> pairs = new ArrayList<>();
        Deque<Span> open = new ArrayDeque<>();
        for (Token token : tokens) {
            if (token.is(closing) && !open.isEmpty()) {
                pairs.add(open.pop().union(token.span()));
            } else if (token.is(opening)) {
                open.push(token.span());
            }
        }
        return pairs;
    }

    /** A comment takes its line end, as it does for TeX. */
    private int endOfToken(int start) {
        int end = start;
        if (text.charAt(start) == '%') {
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end++;
            }
            return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
        }
        while (end < text.length() && Tokens.isBlank(text.charAt(end))) {
            end++;
        }
        return end > start ? end : Tokens.endOfToken(text, start);
    }
}
