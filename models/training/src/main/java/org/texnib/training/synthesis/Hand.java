package org.texnib.training.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.ink.Ink;

/** One imagined writer, who keeps to the same glyphs and the same habits of size and spacing throughout a formula. */
final class Hand {
    /** The share of a measure's variance that lies between writers; the rest lies within one formula. */
    private static final double HABIT = 0.55;

    final Dice dice;

    /** How much more sizes and levels stray than CROHME's, whose writers copied with care: a deviation, in x-heights. */
    final double sloppiness;

    /** A factor on the gaps between symbols. A small screen packs them closer. */
    final double spacing;

    private final Glyphs glyphs;
    private final LayoutStatistics statistics;
    private final Map<String, List<Ink>> own;
    private final Map<String, Ink> used = new HashMap<>();
    private final Map<String, Double> habits = new HashMap<>();
    private final double unsteadiness;

    Hand(Glyphs glyphs, LayoutStatistics statistics, Dice dice) {
        this.glyphs = glyphs;
        this.statistics = statistics;
        this.dice = dice;
        own = dice.chance(0.4) ? glyphs.anyHand(dice) : Map.of();
        unsteadiness = dice.between(0.04, 0.115);
        sloppiness = dice.chance(0.55) ? dice.between(0.05, 0.22) : 0;
        spacing = dice.between(0.5, 1.1);
    }

    boolean has(String symbol) {
        return glyphs.has(symbol);
    }

    /** The symbol in any size, as this hand writes it this time. */
    Ink glyph(String symbol) {
        if (!used.containsKey(symbol) || own.containsKey(symbol) || dice.chance(0.25)) {
            used.put(symbol, Glyphs.of(own, symbol, dice).orElseGet(() -> glyphs.any(symbol, dice)));
        }
        return Shapes.warped(used.get(symbol), unsteadiness, dice);
    }

    /** A value of a fitted measure. Measures with the same first two words share a habit. */
    double measure(String measure) {
        int first = measure.indexOf(' ');
        int second = measure.indexOf(' ', first + 1);
        String habit = measure.startsWith("gap") ? "gap" : second < 0 ? measure : measure.substring(0, second);
        return statistics.quantile(measure, share(habit));
    }

    /** A value of a measure that CROHME has no example of. */
    double between(String habit, double low, double high) {
        return low + (high - low) * share(habit);
    }

    boolean tendsTo(String habit, double probability) {
        return share(habit) < probability;
    }

    LayoutStatistics.Radical radical() {
        return dice.among(statistics.radicals());
    }

    /** Uniform from 0 to 1, but alike for one habit. The logistic curve stands in for the normal distribution. */
    private double share(String habit) {
        double lasting = habits.computeIfAbsent(habit, name -> dice.normal(Math.sqrt(HABIT)));
        return 1 / (1 + Math.exp(-1.7 * (lasting + dice.normal(Math.sqrt(1 - HABIT)))));
    }
}
