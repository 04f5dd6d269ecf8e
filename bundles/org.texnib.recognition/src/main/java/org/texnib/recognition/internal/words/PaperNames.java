package org.texnib.recognition.internal.words;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * The words and names in a paper's formulae.
 *
 * @param names those of three letters or more that are no prose, each with whether it is mostly a subscript
 */
public record PaperNames(WordList words, Map<String, Boolean> names) {
    private static final int SHORTEST = 3;

    /** A name may be misread in one letter of so many. */
    private static final int LETTERS_A_SLIP = 3;

    /** A name, and in how many letters some text differs from it, whatever their case. */
    public record Near(String name, int slips) {}

    static PaperNames in(List<Layout> formulae) {
        Map<String, Integer> counts = new HashMap<>();
        Map<String, Integer> lowered = new TreeMap<>();
        for (Layout formula : formulae) {
            Handwritten.of(formula)
                    .nodes()
                    .forEach(node -> spelt(node).ifPresent(word -> counts.merge(word, 1, Integer::sum)));
            for (Layout node : formula.nodes()) {
                name(node).ifPresent(name -> lowered.merge(name, -1, Integer::sum));
                node.child(Relation.SUB)
                        .flatMap(PaperNames::name)
                        .ifPresent(name -> lowered.merge(name, 2, Integer::sum));
            }
        }
        // A name that the paper uses once is nearly as welcome as one that it uses all the time.
        counts.replaceAll((word, count) -> (int) Math.sqrt(count));
        Map<String, Boolean> names = new TreeMap<>();
        lowered.forEach((name, balance) -> names.put(name, balance > 0));
        return new PaperNames(WordList.of(counts), names);
    }

    /** The nearest name, if the text may be a misreading of one. */
    public Optional<Near> nearest(String text) {
        String small = text.toLowerCase(Locale.ROOT);
        return names.keySet().stream()
                .filter(name -> Math.abs(name.length() - text.length()) <= name.length() / (LETTERS_A_SLIP + 1))
                .map(name -> new Near(name, distance(name.toLowerCase(Locale.ROOT), small)))
                .filter(near -> near.slips <= near.name.length() / LETTERS_A_SLIP)
                .min(Comparator.comparingInt(Near::slips).thenComparing(near -> distance(near.name, text)));
    }

    private static Optional<String> spelt(Layout node) {
        return WordSymbols.word(node.symbol()).filter(word -> Letters.spell(word) && Letters.isWord(word));
    }

    private static Optional<String> name(Layout node) {
        return spelt(node)
                .filter(word ->
                        word.length() >= SHORTEST && !Atom.of(node.symbol()).isProse());
    }

    private static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 0; i < one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < other.length(); j++) {
                int changed = diagonal + (one.charAt(i) == other.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(changed, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[other.length()];
    }
}
