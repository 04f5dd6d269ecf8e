package org.texnib.evaluation.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.texnib.recognition.internal.inkfiles.InkMlWriter;

/** A piece of a page. Whatever is put into one is escaped unless it is a piece itself, so text stays text. */
record Html(String markup) {
    /** Fills a constant template, as {@link String#format} does. */
    static Html of(String template, Object... values) {
        return new Html(String.format(
                Locale.ROOT, template, Arrays.stream(values).map(Html::safe).toArray()));
    }

    static Html join(List<Html> pieces) {
        return new Html(pieces.stream().map(Html::markup).collect(Collectors.joining("\n")));
    }

    private static Object safe(Object value) {
        if (value instanceof Html piece) {
            return piece.markup;
        }
        return value instanceof Number ? value : InkMlWriter.escape(value.toString());
    }
}
