package org.texnib.latex.internal.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts the words of a paper's running text. */
final class ProseWords {
    /** A textbook has fewer different ones. */
    private static final int MOST_WORDS = 20_000;

    private static final int LONGEST = 24;
    private static final String AFTER_A_WORD = ".,;:!?)~";

    private final Map<String, Integer> counts = new HashMap<>();

    /** Takes the word that starts there. Those in labels, keys and file names do not end as words do. */
    void add(String text, int start) {
        int end = start;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        boolean ends = end == text.length()
                || Character.isWhitespace(text.charAt(end))
                || AFTER_A_WORD.indexOf(text.charAt(end)) >= 0;
        if (ends && end - start > 1 && end - start <= LONGEST) {
            String word = text.substring(start, end);
            if (counts.size() < MOST_WORDS || counts.containsKey(word)) {
                counts.merge(word, 1, Integer::sum);
            }
        }
    }

    List<String> commonestFirst() {
        return List.copyOf(counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .toList());
    }
}
