package org.texnib.recognition.internal.classifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.recognition.internal.network.Vectors;

/**
 * What one writer's symbols say about another glyph of theirs. Each shape has a kernel density over their glyphs, mixed
 * with everyone's. Among letters of one shape, such as x and X, the glyphs of like size then vote. Immutable.
 */
public final class Hand {
    private static final double WEIGHT = 1.0;

    /** Ways of writing a shape that no glyph shows count as this many glyphs. */
    private static final double OTHER_WAYS = 0.5;

    /** A shape that the writer has used is likelier, up to this many uses. */
    private static final double HABITUAL = 4;

    private static final double HABIT = 1.0;

    /** The share of the vote that a letter has without any glyph of its own. */
    private static final double UNSEEN_CASE = 0.1;

    private static final double CASE = 1.5;

    /**
     * A glyph whose symbol is known.
     *
     * @param weight from 0 to 1: how far the symbol is believed
     */
    public record Example(Glyph glyph, Symbol symbol, double weight) {}

    private final Map<String, List<Example>> byShape = new HashMap<>();

    public Hand(List<Example> examples) {
        examples.forEach(example -> byShape.computeIfAbsent(example.symbol.shape(), shape -> new ArrayList<>())
                .add(example));
    }

    public boolean isEmpty() {
        return byShape.isEmpty();
    }

    /** How much likelier the glyph is as this symbol in this hand than in anyone's; 0 if nothing is known. */
    public double logRatio(Glyph glyph, Symbol symbol) {
        return logRatio(glyph, symbol, other -> true, glyph::odds);
    }

    /** The same by some of the glyphs only, for a glyph that will be asked about again. */
    public double logRatio(Glyph glyph, Symbol symbol, Predicate<Glyph> counts) {
        return logRatio(glyph, symbol, counts, glyph::rememberedOdds);
    }

    private double logRatio(Glyph glyph, Symbol symbol, Predicate<Glyph> counts, ToDoubleFunction<Glyph> odds) {
        double count = 0;
        double density = 0;
        double own = 0;
        double rivals = 0;
        for (Example example : byShape.getOrDefault(symbol.shape(), List.of())) {
            if (counts.test(example.glyph)) {
                double support = example.weight * odds.applyAsDouble(example.glyph);
                double vote = hasCase(example.symbol) ? support * glyph.sameSize(example.glyph) : 0;
                count += example.weight;
                density += support;
                own += example.symbol == symbol ? vote : 0;
                rivals += example.symbol == symbol ? 0 : vote;
            }
        }
        double unseen = UNSEEN_CASE * (1 + density);
        double letter = hasCase(symbol) ? Vectors.log((unseen + own) / (unseen + Math.max(own, rivals))) : 0;
        return WEIGHT
                        * (Vectors.log((OTHER_WAYS + density) / (OTHER_WAYS + count))
                                + HABIT * Vectors.log(1 + Math.min(count, HABITUAL)))
                + CASE * letter;
    }

    /** Bars, dots and brackets of one shape are told apart by their place, about which a hand says nothing. */
    private static boolean hasCase(Symbol symbol) {
        return symbol.role() == Symbol.Role.LETTER
                || symbol.role() == Symbol.Role.DIGIT
                || Character.isLetter(symbol.shape().charAt(0));
    }
}
