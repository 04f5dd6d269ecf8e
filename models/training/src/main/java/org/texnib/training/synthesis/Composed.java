package org.texnib.training.synthesis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.texnib.recognition.ink.Ink;
import org.texnib.training.glyphs.GlyphBank;

/**
 * Glyphs of one symbol that were put together from the parts that {@code recipes.txt} names.
 *
 * @param share how often a careful hand writes the symbol so
 */
public record Composed(List<Ink> inks, double share) {
    private static final int ATTEMPTS = 600;

    /** By symbol, for those that have a recipe. */
    public static Map<String, Composed> from(GlyphBank bank, Dice dice) {
        Glyphs glyphs = new Glyphs(bank);
        Map<String, Composed> composed = new TreeMap<>();
        for (String symbol : Vocabulary.where(any -> true)) {
            List<Ink> inks = Stream.generate(() -> glyphs.composed(symbol, dice))
                    .limit(ATTEMPTS)
                    .flatMap(Optional::stream)
                    .toList();
            if (!inks.isEmpty()) {
                composed.put(symbol, new Composed(inks, (double) inks.size() / ATTEMPTS));
            }
        }
        return composed;
    }
}
