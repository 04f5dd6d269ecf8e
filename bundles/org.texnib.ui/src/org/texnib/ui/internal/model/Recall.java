package org.texnib.ui.internal.model;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.editing.internal.text.Nearby;
import org.texnib.recognition.document.Formula;
import org.texnib.ui.internal.store.History;
import org.texnib.ui.internal.store.PastFormula;

/** A formula that was written here, found again in the document from start up to end. */
public record Recall(PastFormula formula, int start, int end) {
    /**
     * The longest such formula that the selection means. White space does not count, since editors wrap and indent.
     * If it is only a part of its mathematics, a caret at its edge means that the user wants to write on beside it.
     */
    public static Optional<Recall> at(History history, String document, String text, int offset, int length) {
        return Nearby.formulaAt(text, offset)
                .flatMap(math -> history.formulae().stream()
                        .filter(past -> past.document().equals(document)
                                && !past.draft().ink().isEmpty())
                        .flatMap(past -> occurrences(past, text, math))
                        .filter(found -> found.isMeant(text, math, offset, offset + length))
                        .max(Comparator.comparingInt(found -> found.end - found.start)));
    }

    private static Stream<Recall> occurrences(PastFormula past, String text, Formula math) {
        int[] places = IntStream.range(math.contentStart(), math.contentEnd())
                .filter(i -> !Character.isWhitespace(text.charAt(i)))
                .toArray();
        StringBuilder packed = new StringBuilder();
        IntStream.of(places).forEach(i -> packed.append(text.charAt(i)));
        String content = packed.toString();
        String sought = past.latex().replaceAll("\\p{javaWhitespace}", "");
        return IntStream.rangeClosed(0, content.length() - sought.length())
                .filter(i -> !sought.isEmpty() && content.startsWith(sought, i))
                .mapToObj(i -> new Recall(past, places[i], places[i + sought.length() - 1] + 1))
                .filter(found -> !cutsCommand(text, found.start) && !cutsCommand(text, found.end));
    }

    private static boolean cutsCommand(String text, int at) {
        int start = at;
        while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        return at < text.length() && Character.isLetter(text.charAt(at)) && start > 0 && text.charAt(start - 1) == '\\';
    }

    private boolean isMeant(String text, Formula math, int from, int to) {
        boolean whole = text.substring(math.contentStart(), start).isBlank()
                && text.substring(end, math.contentEnd()).isBlank();
        if (from < to) {
            return from == start && to == end || whole && from == math.start() && to == math.end();
        }
        return whole ? from > math.start() : start < from && from < end;
    }
}
