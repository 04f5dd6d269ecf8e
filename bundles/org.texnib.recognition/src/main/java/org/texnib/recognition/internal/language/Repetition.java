package org.texnib.recognition.internal.language;

import static org.texnib.recognition.internal.mixture.Mixture.Weight.CONSISTENCY;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.parser.StrokeSet;

/**
 * A writer tends to draw a letter as before. So a clear z settles a doubtful one that
 * looks like it, and an x is less likely where another x was drawn differently. For one recognition.
 */
public final class Repetition {
    /** The chance that a writer draws a symbol in another way than before. */
    private static final double FICKLE = 0.1;

    // The odds that two glyphs of one symbol are by one writer fall with the square of their distance. This rounds off
    // a regression on the repeated letters and digits of CROHME's validation expressions.
    private static final double EVEN_ODDS = 0.28;
    private static final double NEAREST = 0.06;
    private static final double NOISE = 0.02;

    private final ToDoubleBiFunction<StrokeSet, StrokeSet> likeness;
    private final Mixture mixture;
    private final Map<Pair, Double> known = new HashMap<>();

    private record Pair(StrokeSet one, StrokeSet other) {}

    /** The likeness of two groups of strokes is the cosine of their features. */
    public Repetition(ToDoubleBiFunction<StrokeSet, StrokeSet> likeness, Mixture mixture) {
        this.likeness = likeness;
        this.mixture = mixture;
    }

    /** What a choice gains after the earlier ones. Bars and brackets gain nothing: everyone draws them alike. */
    double gain(Choice choice, Choice[] earlier) {
        Role role = choice.candidate().role();
        if (role != Role.LETTER && role != Role.DIGIT) {
            return 0;
        }
        int count = 0;
        double odds = 0;
        for (Choice other : earlier) {
            if (other.symbol().equals(choice.symbol())) {
                count++;
                odds += known.computeIfAbsent(new Pair(other.strokes(), choice.strokes()), this::oddsOfOneHand);
            }
        }
        if (count == 0) {
            return 0;
        }
        return mixture.of(CONSISTENCY) * Vectors.log(FICKLE + (1 - FICKLE) * odds / count);
    }

    private double oddsOfOneHand(Pair pair) {
        double nearness = EVEN_ODDS / Math.max(NEAREST, 1 + NOISE - likeness.applyAsDouble(pair.one, pair.other));
        return nearness * nearness;
    }
}
