package org.texnib.latex.internal.document;

import java.util.List;
import java.util.Optional;
import org.texnib.latex.internal.formula.Tokens;

/**
 * One definition.
 *
 * @param name with its backslash; for an environment, without
 * @param parameters how many arguments it takes, the optional one included
 * @param fallback what stands in for its first argument, if that is optional
 * @param body for an environment, what its {@code \begin} does
 */
public record Macro(String name, Kind kind, int parameters, Optional<String> fallback, String body) {
    /** How it was defined. */
    public enum Kind {
        COMMAND,
        /** Defined only if it was not before. */
        PROVIDED,
        /** A pair of brackets with a starred form that grows. */
        PAIRED,
        /** What another command meant at the time: a {@code \let}. */
        COPY,
        ENVIRONMENT
    }

    /** The body with its parameters replaced. It is cut off once it is longer than {@code limit}. */
    String apply(List<String> arguments, int limit) {
        StringBuilder result = new StringBuilder();
        int start = 0;
        for (int i = 0; i + 1 < body.length() && result.length() <= limit; i = Tokens.endOfToken(body, i)) {
            int number = body.charAt(i + 1) - '1';
            if (body.charAt(i) == '#' && number >= 0 && number < arguments.size()) {
                join(result, body.substring(start, i));
                join(result, arguments.get(number));
                start = i + 2;
            }
        }
        join(result, body.substring(start));
        return result.toString();
    }

    /** Appends the text so that it stays apart from a command before it, as it does for TeX. */
    static void join(StringBuilder latex, String text) {
        if (!text.isEmpty() && Tokens.isLetter(text.charAt(0)) && Tokens.endsInControlWord(latex, latex.length())) {
            latex.append(' ');
        }
        latex.append(text);
    }
}
