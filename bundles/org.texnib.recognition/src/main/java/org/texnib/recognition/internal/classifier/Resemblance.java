package org.texnib.recognition.internal.classifier;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.recognition.internal.network.Vectors;

/** What the user's samples say about the strokes of one hypothesis. Likeness is the cosine of two embeddings. */
public final class Resemblance {
    /** Of a writer's own glyphs of one symbol. */
    private static final double USUAL_LIKENESS = 0.93;

    /** The same for the cosine of their features. */
    private static final double USUAL_DETAIL = 0.85;

    /** More samples than this say no more about how often the user writes a symbol. */
    private static final int HABITUAL = 5;

    // The log ratio of a glyph against a symbol's samples: at the usual likeness, and for each unit more.
    private static final double MATCH = 3.2;
    private static final double LIKENESS = 22;
    private static final double DETAIL = 6;

    /** Ways of writing that no sample shows count as this many samples. */
    private static final double OTHER_WAYS = 0.144;

    /** A symbol with samples is one that the user writes. */
    private static final double HABIT = 1.989;

    /** How far a matching sample replaces the classifier's opinion, so that a form all the user's own is learnt. */
    private static final double OVERRULING = 0.513;

    private static final double CLEAR_LOG_RATIO = 1;
    private static final String DOT = ".";

    // A logistic regression of "is the new symbol", fitted on Detexify classes that the classifier never saw against
    // the symbols, and runs of strokes across symbols, of CROHME's validation expressions.
    private static final double BY_CENTRAL = 14.7;
    private static final double BY_NEAREST = 5.5;
    private static final double BY_FAMILIARITY = -0.86;
    private static final double BY_WHOLENESS = 2.1;
    private static final double INTERCEPT = -3.3;

    /** A new symbol with lower log odds is not even offered as an alternative. */
    private static final double LEAST_LOG_ODDS = -8;

    private final Map<String, Double> bySymbol = new HashMap<>();
    private final Map<String, Double> byShape = new HashMap<>();
    private final Map<String, Double> newLogOdds = new TreeMap<>();
    private double largestLogRatio;

    /**
     * A symbol that the strokes may be, which is outside the table or in a form that is new to the networks.
     *
     * @param logOdds that they are this, rather than another symbol or pieces of several
     */
    public record NewSymbol(String symbol, double logOdds) {}

    Resemblance(
            Appearance appearance,
            List<Lesson> lessons,
            float[] cosines,
            float[] details,
            List<ScatteredSample> scattered) {
        double nearestBuiltIn = -1;
        for (Lesson lesson : lessons) {
            if (!lesson.isNew()) {
                nearestBuiltIn = Math.max(nearestBuiltIn, lesson.nearest(cosines));
                adapt(lesson, lesson.likeness(cosines), lesson.nearest(details), appearance);
            }
        }
        for (Lesson lesson : lessons) {
            if (lesson.isNew()) {
                double lead = (BY_CENTRAL + BY_NEAREST) * (lesson.nearest(cosines) - nearestBuiltIn);
                // The regression saw glyphs by different people. One's own are more alike, and that counts too.
                double ownHand = LIKENESS * Math.max(0, lesson.likeness(cosines) - USUAL_LIKENESS);
                offer(lesson.symbol(), Math.min(lead, logOdds(lesson, cosines, appearance) + ownHand));
            }
        }
        scattered.forEach(sample -> offer(sample.symbol(), sample.logOdds(appearance)));
    }

    /** How much likelier the strokes are as this symbol in the user's hand than in anyone's; 0 if nothing is known. */
    public double logRatio(Symbol symbol) {
        double logRatio = bySymbol.getOrDefault(symbol.latex(), byShape.getOrDefault(symbol.shape(), 0.0));
        // Enlarged, a dot may look like any sample and unlike its own, so it shares in what the others gain.
        return DOT.equals(symbol.shape()) ? Math.max(logRatio, largestLogRatio / 2) : logRatio;
    }

    /** Whether the symbol's own samples speak clearly for it. */
    public boolean speaksFor(Symbol symbol) {
        return bySymbol.getOrDefault(symbol.latex(), 0.0) > CLEAR_LOG_RATIO;
    }

    /** In the order of their names. */
    public List<NewSymbol> newSymbols() {
        return newLogOdds.entrySet().stream()
                .map(entry -> new NewSymbol(entry.getKey(), entry.getValue()))
                .toList();
    }

    private void offer(String symbol, double logOdds) {
        if (logOdds > LEAST_LOG_ODDS) {
            newLogOdds.merge(symbol, logOdds, Math::max);
        }
    }

    private void adapt(Lesson lesson, double likeness, double detail, Appearance appearance) {
        double otherWays = OTHER_WAYS / (OTHER_WAYS + lesson.count());
        double habit = HABIT * Vectors.log(1 + Math.min(lesson.count(), HABITUAL));
        double match = MATCH
                + LIKENESS * (likeness - USUAL_LIKENESS)
                + DETAIL * (detail - USUAL_DETAIL)
                - OVERRULING * appearance.logProb(lesson.shape());
        double logRatio = habit + Vectors.log(otherWays + (1 - otherWays) * Vectors.exp((float) match));
        bySymbol.put(lesson.symbol(), logRatio);
        largestLogRatio = Math.max(largestLogRatio, logRatio);
        // A sample has no size, so a sample of c speaks for C as well, though never against it.
        byShape.merge(lesson.shape(), Math.max(0, logRatio - habit), Math::max);
    }

    private static double logOdds(Lesson lesson, float[] cosines, Appearance appearance) {
        return BY_CENTRAL * lesson.likeness(cosines)
                + BY_NEAREST * lesson.nearest(cosines)
                + BY_FAMILIARITY * appearance.familiarity()
                + BY_WHOLENESS * appearance.oneSymbolLogProb()
                + INTERCEPT;
    }
}
