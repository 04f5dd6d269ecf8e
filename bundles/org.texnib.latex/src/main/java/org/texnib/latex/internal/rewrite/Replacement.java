package org.texnib.latex.internal.rewrite;

import java.util.List;
import org.texnib.latex.internal.source.Span;

/** Other text for a span of a source. */
public record Replacement(Span span, String text) {
    /** The text after all the replacements, which are in order and do not overlap. */
    public static String applied(String source, List<Replacement> replacements) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Replacement replacement : replacements) {
            result.append(source, copied, replacement.span.start()).append(replacement.text);
            copied = replacement.span.end();
        }
        return result.append(source, copied, source.length()).toString();
    }

    static Replacement at(int offset, String text) {
        return new Replacement(new Span(offset, offset), text);
    }
}
