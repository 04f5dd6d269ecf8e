package org.texnib.recognition.internal.words;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The words of a paper's running text. The word network knows no accents, so the list has none.
 *
 * @param accented how the paper spells those words of the list that have some
 */
record PaperProse(WordList list, Map<String, String> accented) {
    static final PaperProse NONE = of(List.of());

    /** The count that the commonest word is given. The others' fall with their rank, by Zipf's law. */
    private static final int COMMONEST = 100_000;

    /** A paper with so many different words is trusted half as much as a book. */
    private static final double HALF_TRUSTED = 200;

    private static final Pattern ACCENT = Pattern.compile("\\p{M}");

    static PaperProse of(List<String> commonestFirst) {
        Map<String, Integer> counts = new HashMap<>();
        Map<String, String> accented = new HashMap<>();
        for (String word : commonestFirst) {
            String plain = ACCENT.matcher(Normalizer.normalize(word, Normalizer.Form.NFD))
                    .replaceAll("");
            if (plain.length() > 1 && Letters.spell(plain) && Letters.isWord(plain) && !counts.containsKey(plain)) {
                counts.put(plain, 1 + COMMONEST / (counts.size() + 1));
                if (!plain.equals(word)) {
                    accented.put(plain, word);
                }
            }
        }
        return new PaperProse(WordList.of(counts), Map.copyOf(accented));
    }

    /** How much it counts beside the general word list. */
    double weight() {
        return list.size() / (list.size() + HALF_TRUSTED);
    }

    String spelt(String plain) {
        return accented.getOrDefault(plain, plain);
    }
}
