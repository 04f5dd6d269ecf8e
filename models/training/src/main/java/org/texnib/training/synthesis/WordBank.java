package org.texnib.training.synthesis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.training.corpus.Word;
import org.texnib.training.glyphs.Glyph;

/** Real words to set among formulae. Sizes are in x-heights, with the left edge and the baseline at 0. */
final class WordBank {
    /** What mathematicians write most between their formulae. */
    private static final List<String> USUAL =
            List.of(("if if if for for for all all and and and or or is is in in of of to as on the the where "
                            + "with then let Let so by not else such that when we has at be any some are it no an set even odd since thus hence "
                            + "otherwise Then If For So")
                    .split(" "));

    private static final int LONGEST_NAME = 5;

    private final List<Word> words;
    private final List<Word> names;
    private final Map<String, List<Word>> byLabel;
    private final Map<String, List<Word>> byWriter;

    private final List<Glyph> pairs;

    WordBank(List<Word> all, List<Glyph> pairs) {
        this.pairs = pairs;
        words = all.stream()
                .filter(word -> word.label().matches("[A-Za-z]{2,11}"))
                .toList();
        names = words.stream()
                .filter(word -> word.label().length() > 2 && word.label().length() <= LONGEST_NAME)
                .toList();
        byLabel = words.stream().collect(Collectors.groupingBy(Word::label));
        byWriter = words.stream().collect(Collectors.groupingBy(Word::writer));
    }

    Word name(Dice dice) {
        return dice.among(names);
    }

    Word any(Dice dice) {
        return dice.among(dice.chance(0.45) ? byLabel.getOrDefault(dice.among(USUAL), words) : words);
    }

    /** Another word by the same writer; the shorter of two, since prose has more short words than the corpus. */
    Word after(Word before, Dice dice) {
        Word one = dice.among(byWriter.get(before.writer()));
        Word other = dice.among(byWriter.get(before.writer()));
        return one.label().length() < other.label().length() ? one : other;
    }

    /** Any two small letters that a real hand joined. */
    Optional<Ink> pair(Dice dice) {
        if (pairs.isEmpty()) {
            return Optional.empty();
        }
        Glyph pair = dice.among(pairs);
        return Optional.of(onTheLine(pair.symbol(), pair.ink(), dice));
    }

    /** The letters say whether the ink reaches over and under the small ones. */
    static Ink onTheLine(String label, Ink ink, Dice dice) {
        double ascent = label.matches(".*[A-Zbdfhkl].*")
                ? dice.between(1.7, 2.5)
                : label.matches(".*[ijt].*") ? dice.between(1.5, 2.2) : 1.1;
        double descent =
                label.matches(".*[gjpqy].*") ? dice.between(0.7, 1.4) : label.contains("f") ? dice.between(0, 1) : 0;
        Box box = ink.box();
        double height = ascent + descent;
        double width = Math.min(height * box.width() / Math.max(box.height(), 1), 2.2 * label.length());
        return Shapes.fitted(Shapes.warped(ink, 0.008, dice), width, height, (descent - ascent) / 2);
    }
}
