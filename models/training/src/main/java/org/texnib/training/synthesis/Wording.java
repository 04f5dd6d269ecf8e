package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.training.corpus.Word;

/** Writes the words of one hand: real ones, or its own letters. Sizes are those of {@link Lettering}. */
final class Wording {
    private final Hand hand;
    private final Dice dice;
    private final Lettering lettering;

    /** In a hand's own letters, so that the style of the ink does not give words away. */
    private final boolean prints;

    private final boolean capitals;
    private final double size;
    private Optional<Word> last = Optional.empty();

    Wording(Hand hand) {
        this.hand = hand;
        dice = hand.dice;
        lettering = new Lettering(hand);
        prints = dice.chance(0.25);
        capitals = prints && dice.chance(0.2);
        size = dice.factor(0.2) * 0.92;
    }

    Ink word() {
        last = Optional.of(last.filter(word -> !prints && dice.chance(0.7))
                .map(word -> hand.words.after(word, dice))
                .orElseGet(() -> hand.words.any(dice)));
        return written(last.get());
    }

    Ink name() {
        if (dice.chance(prints ? 0 : 0.45)) {
            return written(hand.words.name(dice));
        }
        // Names from programs are printed, and may be long.
        String name = hand.words.name(dice).label();
        name = dice.chance(0.25) ? name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) : name;
        name = dice.chance(0.45) ? name : hand.words.any(dice).label() + (dice.chance(0.6) ? name : "");
        return lettering.spelt(dice.chance(0.2) ? name.toUpperCase(Locale.ROOT) : name, false);
    }

    /** The space before or after a word. In a full line of notes it is narrow. */
    double space() {
        return (0.35 + 2.85 * Math.pow(hand.between("space", 0, 1), 1.4))
                * (dice.chance(0.15) ? dice.between(1, 2.2) : 1);
    }

    private Ink written(Word word) {
        if (prints) {
            return lettering.spelt(
                    capitals ? word.label().toUpperCase(Locale.ROOT) : word.label(), !capitals && dice.chance(0.3));
        }
        double scale = size * dice.factor(0.08);
        double shift = dice.normal(0.2);
        return WordBank.onTheLine(word.label(), word.ink(), dice)
                .map(p -> new Point(p.x() * scale, p.y() * scale + shift));
    }

    /** Two letters without a lift of the pen between them, if the first ends near where the second starts. */
    Optional<Ink> joined(Ink first, Ink second) {
        List<Stroke> strokes = new ArrayList<>(first.strokes());
        Ink next = Shapes.moved(second, first.box().right() + dice.between(-0.05, 0.35), 0);
        Stroke from = strokes.remove(strokes.size() - 1);
        Stroke to = next.strokes().get(0);
        double leap = from.points()
                .get(from.points().size() - 1)
                .distanceTo(to.points().get(0));
        if (leap > 1.4 || Math.min(from.box().side(), to.box().side()) < 0.5) {
            return Optional.empty();
        }
        strokes.add(Shapes.joined(from, to));
        strokes.addAll(next.strokes().subList(1, next.strokes().size()));
        return Optional.of(new Ink(strokes));
    }
}
