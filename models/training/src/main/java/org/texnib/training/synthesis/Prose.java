package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Puts words where people write them in and between formulae.
 *
 * @param pieces supplies short formulae of one row
 * @param entries supplies formulae of a few symbols
 */
record Prose(Supplier<Layout> pieces, Supplier<Layout> entries, Dice dice) {
    Layout any() {
        Layout name = Layout.of(Vocabulary.NAME);
        return switch (dice.from(0, 26)) {
            case 24, 25, 26 ->
                Rows.sequence(
                        quantities(), Layout.of(dice.among(List.of("=", "=", "\\equiv", "+", "\\leq"))), quantities());
            case 0, 1, 20 -> within(named());
            case 21, 22 ->
                dice.chance(0.7) ? named() : Rows.sequence(named(), Layout.of("("), entries.get(), Layout.of(")"));
            case 2, 23 -> within(Rows.sequence(name, Layout.of("("), entries.get(), Layout.of(")")));
            case 3 ->
                within(
                        dice.chance(0.5)
                                ? name
                                : Layout.of("\\frac")
                                        .with(Relation.ABOVE, words())
                                        .with(Relation.BELOW, dice.chance(0.5) ? words() : entries.get()));
            case 4 ->
                dice.chance(0.5)
                        ? Rows.sequence(
                                entries.get(),
                                Layout.of(dice.among(List.of("=", "\\rightarrow", "\\Rightarrow")))
                                        .with(Relation.SUP, name),
                                entries.get())
                        : within(Layout.of("\\underbrace")
                                .with(Relation.ABOVE, pieces.get())
                                .with(Relation.SUB, words()));
            case 5 ->
                dice.chance(0.5)
                        ? Rows.sequence(
                                pieces.get(),
                                Layout.of(Vocabulary.GAP),
                                Layout.of("("),
                                dice.chance(0.5) ? words() : sentence(2),
                                Layout.of(")"))
                        : Rows.sequence(
                                Layout.of("\\{"),
                                entries.get(),
                                Layout.of(dice.chance(0.5) ? ":" : "|"),
                                sentence(2),
                                Layout.of("\\}"));
            case 6 ->
                dice.chance(0.7)
                        ? words()
                        : Rows.sequence(
                                Layout.of("\\underline").with(Relation.ABOVE, words()), Layout.of(":"), pieces.get());
            default -> sentence(dice.among(List.of(2, 2, 3, 3, 3, 4)));
        };
    }

    private Layout named() {
        String letter = Character.toString(dice.chance(0.6) ? dice.from('A', 'Z') : dice.from('a', 'z'));
        return Layout.of(letter).with(dice.chance(0.9) ? Relation.SUB : Relation.SUP, Layout.of(Vocabulary.NAME));
    }

    /** A product of letters with names, as a physicist writes. */
    private Layout quantities() {
        List<Layout> factors = new ArrayList<>();
        for (int left = dice.from(1, 2); left > 0; left--) {
            factors.add(dice.chance(0.7) ? named() : entries.get());
        }
        return Rows.chained(factors, Relation.RIGHT);
    }

    /** Words and formulae in turn. */
    private Layout sentence(int length) {
        List<Layout> parts = new ArrayList<>();
        boolean words = dice.chance(length == 3 ? 0.3 : 0.6);
        for (int i = 0; i < length; i++, words = !words) {
            parts.add(words ? words() : dice.chance(0.35) ? entries.get() : pieces.get());
            if (dice.chance(i == length - 1 ? 0.25 : 0.12)) {
                parts.add(Layout.of(dice.among(List.of(",", ",", ".", ".", ":"))));
            }
        }
        return Rows.chained(parts, Relation.RIGHT);
    }

    private Layout words() {
        return Layout.row(Collections.nCopies(dice.among(List.of(1, 1, 1, 1, 2, 2, 2, 3, 4)), Layout.of(Runs.WORD)));
    }

    private Layout within(Layout term) {
        Layout sign = Layout.of(dice.among(List.of("=", "=", "=", "+", "-", "\\leq", "\\in")));
        return dice.chance(0.6) ? Rows.sequence(term, sign, pieces.get()) : Rows.sequence(entries.get(), sign, term);
    }
}
