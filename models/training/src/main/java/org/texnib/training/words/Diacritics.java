package org.texnib.training.words;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.training.corpus.Word;
import org.texnib.training.synthesis.Dice;

/** The corpus is English. Unless it is shown some accents, the network takes each for another letter. */
final class Diacritics {
    private Diacritics() {}

    /** With an accent or two dots over one vowel, if there is one. The label stays, since accents have no classes. */
    static Ink onAVowel(Word word, Dice dice) {
        String label = word.label();
        List<Integer> vowels = IntStream.range(0, label.length())
                .filter(i -> "aeou".indexOf(label.charAt(i)) >= 0)
                .boxed()
                .toList();
        if (vowels.isEmpty()) {
            return word.ink();
        }
        Box box = word.ink().box();
        double small = box.height()
                / (1 + (label.matches(".*[A-Zbdfhiklt].*") ? 1 : 0) + (label.matches(".*[gjpqy].*") ? 1 : 0));
        double x = box.left() + box.width() * (dice.among(vowels) + 0.6 + dice.normal(0.2)) / label.length();
        double y = WordExamples.middle(word.ink()) - small * dice.between(0.9, 1.7);
        double across = small * dice.between(0.12, 0.35);
        double up = small * dice.between(0.1, 0.35);
        List<Stroke> strokes = new ArrayList<>(word.ink().strokes());
        strokes.addAll(
                switch (dice.from(0, 6)) {
                    case 0 -> List.of(Stroke.of(x - across, y + up, x + across, y - up));
                    case 1 -> List.of(Stroke.of(x + across, y - up, x - across, y + up));
                    case 2, 3 -> List.of(Stroke.of(x - across, y - up, x + across, y + up));
                    case 4 -> List.of(Stroke.of(x - across, y + up, x, y - up, x + across, y + up));
                    default ->
                        List.of(
                                Stroke.of(x - across, y, x - across, y + up / 2),
                                Stroke.of(x + across, y, x + across, y + up / 2));
                });
        return new Ink(strokes);
    }
}
