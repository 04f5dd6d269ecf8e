package org.texnib.training.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.ink.Ink;

/** One imagined writer, who keeps to the same glyphs and the same habits of size and spacing throughout a formula. */
final class Hand {
    /** The share of a measure's variance that lies between writers; the rest lies within one formula. */
    private static final double HABIT = 0.55;

    private static final double MOST_WANDER = 0.24;

    /** The chance that a symbol comes back in another form. */
    private static final double OTHER_FORM = 0.1;

    final Dice dice;

    /** How much more sizes and levels stray than CROHME's, whose writers copied with care: a deviation, in x-heights. */
    final double sloppiness;

    /** A factor on the gaps between symbols. A small screen packs them closer. */
    final double spacing;

    /** How nearly sizes and levels follow {@link #print} rather than CROHME's writers, from 0 to 1. */
    final double care;

    final Print print;

    final WordBank words;

    private final Glyphs glyphs;
    private final LayoutStatistics statistics;
    private final Map<String, List<Ink>> own;
    private final Map<String, Ink> used = new HashMap<>();
    private final Map<String, Double> habits = new HashMap<>();
    private final double unsteadiness;
    private final double tremor;

    Hand(Glyphs glyphs, WordBank words, LayoutStatistics statistics, boolean careful, Dice dice) {
        this.glyphs = glyphs;
        this.words = words;
        this.statistics = statistics;
        this.dice = dice;
        own = dice.chance(0.4) ? glyphs.anyHand(dice) : Map.of();
        unsteadiness = careful ? dice.between(0.03, 0.08) : dice.between(0.04, 0.11);
        care = careful ? dice.between(0.4, 1) : 0;
        print = Print.any(dice);
        tremor = dice.chance(careful ? 0.5 : 0.15) ? dice.between(0.05, 0.2) : 0;
        sloppiness = careful ? dice.between(0.02, 0.09) : dice.chance(0.6) ? dice.between(0.05, 0.22) : 0;
        spacing = careful ? dice.between(0.7, 1.5) : dice.between(0.5, 1.1);
    }

    boolean has(String symbol) {
        return glyphs.has(symbol);
    }

    /** The symbol in any size, as this hand writes it this time. */
    Ink glyph(String symbol) {
        if (!used.containsKey(symbol) || own.containsKey(symbol) || dice.chance(OTHER_FORM)) {
            Ink model = Glyphs.of(own, symbol, dice).orElseGet(() -> glyphs.any(symbol, care, dice));
            // A hand has its own form of a glyph, and keeps to that more closely than to the model.
            used.put(symbol, new Wander(dice.between(0, MOST_WANDER), 0, dice).apply(model));
        }
        return Shapes.warped(new Wander(0.05, tremor, dice).apply(used.get(symbol)), unsteadiness, dice);
    }

    /** Between what CROHME's writers do and what a careful one aims for. */
    double aiming(double usual, double ideal) {
        return usual + care * (ideal - usual);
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
        return 1 / (1 + Math.exp(-1.7 * (lasting + (1 - care / 2) * dice.normal(Math.sqrt(1 - HABIT)))));
    }
}
