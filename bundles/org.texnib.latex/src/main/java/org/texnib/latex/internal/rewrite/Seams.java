package org.texnib.latex.internal.rewrite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.texnib.latex.internal.document.Lines;
import org.texnib.latex.internal.source.Span;
import org.texnib.latex.internal.source.Tokens;

/** Mends the places where new text meets old, so that TeX reads each side as before. */
final class Seams {
    private static final Pattern BEFORE_OPTION =
            Pattern.compile("(?s).*(?:\\\\\\\\|\\\\begin\\{(?:aligned|gathered|\\w+\\*)})\\s*");
    private static final int LOOK_BACK = 80;

    private Seams() {}

    /** In order, with those that touch made one. */
    static List<Replacement> mended(String source, List<Replacement> raw) {
        List<Replacement> merged = new ArrayList<>();
        for (Replacement next : raw.stream()
                .sorted(Comparator.comparingInt(
                                (Replacement each) -> each.span().start())
                        .thenComparingInt(each -> each.span().end()))
                .toList()) {
            Replacement last = merged.isEmpty() ? next : merged.get(merged.size() - 1);
            boolean touches = !merged.isEmpty()
                    && (last.span().end() >= next.span().start()
                            || next.text().isEmpty()
                                    && source.substring(
                                                    last.span().end(),
                                                    next.span().start())
                                            .matches("[ \\t]*"));
            if (touches) {
                StringBuilder text = new StringBuilder(last.text());
                Tokens.append(text, next.text());
                merged.set(merged.size() - 1, new Replacement(last.span().union(next.span()), text.toString()));
            } else {
                merged.add(next);
            }
        }
        return merged.stream()
                .map(replacement ->
                        joined(source, replacement.text().isEmpty() ? withBlanks(source, replacement) : replacement))
                .filter(replacement -> !replacement.span().of(source).equals(replacement.text()))
                .toList();
    }

    /** A deletion takes one of the spaces beside it, or its line if that would be left blank. */
    private static Replacement withBlanks(String source, Replacement deletion) {
        int start = Lines.startOfBlanks(source, deletion.span().start());
        int end = Lines.endOfBlanks(source, deletion.span().end());
        boolean first = Lines.startsLine(source, start);
        boolean last = Lines.endsLine(source, end);
        if (first && last && start > 0 && end < source.length()) {
            return new Replacement(new Span(start, end + (source.startsWith("\r\n", end) ? 2 : 1)), "");
        } else if (last && !first) {
            return new Replacement(new Span(start, deletion.span().end()), "");
        }
        return first || start < deletion.span().start()
                ? new Replacement(new Span(deletion.span().start(), end), "")
                : deletion;
    }

    private static Replacement joined(String source, Replacement replacement) {
        Span span = replacement.span();
        String before = source.substring(Math.max(0, span.start() - LOOK_BACK), span.start());
        String after = source.substring(span.end());
        StringBuilder text = new StringBuilder(before);
        if ((replacement.text() + after).matches("(?s)\\s*[\\[*].*")
                && BEFORE_OPTION.matcher(before).matches()) {
            text.append("{}");
        }
        Tokens.append(text, replacement.text());
        if (!after.isEmpty() && Tokens.isLetter(after.charAt(0)) && Tokens.endsInControlWord(text, text.length())) {
            text.append(' ');
        }
        return new Replacement(span, text.substring(before.length()));
    }
}
