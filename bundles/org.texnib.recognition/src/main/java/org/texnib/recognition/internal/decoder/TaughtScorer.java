package org.texnib.recognition.internal.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.internal.classifier.Glyph;
import org.texnib.recognition.internal.classifier.Resemblance;
import org.texnib.recognition.internal.classifier.Resemblance.NewSymbol;
import org.texnib.recognition.internal.classifier.Taught;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.Hypothesis;
import org.texnib.recognition.internal.parser.Scores;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.layout.Relation;
import org.texnib.recognition.teaching.Profile;

/** Brings the user's samples and accepted formulae to bear on the symbol hypotheses. With an empty profile it changes nothing. */
final class TaughtScorer {
    /** What the user's samples count. */
    private static final double TAUGHT = 1.648;

    /** The share of its gain that a group keeps against other groupings. All would split = into two familiar bars. */
    private static final double TAUGHT_GROUP = 0.81;

    /** Accepted formulae choose among the symbols that are at most this far below the best. */
    private static final double WITHIN_REACH = 14;

    /** The same share for what accepted formulae add. */
    private static final double HAND_GROUP = 0.3;

    /** A symbol whose samples match starts at most this far below the best; only a form all the user's own makes it up. */
    private static final double FURTHEST = 10;

    /** In log odds: any one new symbol is rarer than it was in fitting them. */
    private static final double NEW_RARITY = 2;

    /** The most that a new symbol can score, so that it cannot pay for swallowing a neighbour. */
    private static final double NEW_MOST = 8;

    /** At these log odds, half of the stroke network's objections to the grouping are waived. */
    private static final double HALF_SURE = -1.5;

    private static final double LEAST_SURENESS = 0.1;

    /** A new symbol may be written with this many more strokes than any of its samples. */
    private static final int SPARE_STROKES = 2;

    private final Evidence evidence;
    private final Mixture mixture;
    private final Taught taught;
    private final boolean idle;
    private final double unit;
    private final List<Symbol> symbols;
    private final Map<StrokeSet, Resemblance> resemblances = new HashMap<>();

    TaughtScorer(Evidence evidence, Models models, Profile profile) {
        this.evidence = evidence;
        mixture = models.mixture();
        taught = Taught.of(profile, models.classifier());
        idle = profile.symbols().isEmpty();
        unit = taught.hand().isEmpty() ? 0 : Glyph.unit(evidence.ink());
        symbols = models.network().symbols();
    }

    /** Runs of strokes that look like a new symbol. The stroke network has never seen one, so may not propose them. */
    List<StrokeSet> groups(Constraints constraints) {
        int most = taught.mostStrokesOfNewSymbols();
        int strokes = evidence.strokes().strokes();
        List<StrokeSet> groups = new ArrayList<>();
        for (int first = 0; most > 0 && first < strokes; first++) {
            Cancellation.check();
            StrokeSet run = StrokeSet.of(first);
            for (int last = first + 1; last < Math.min(strokes, first + most + SPARE_STROKES); last++) {
                run = run.union(StrokeSet.of(last));
                if (constraints.admits(run)
                        && newSymbols(run).stream().anyMatch(symbol -> sureness(symbol) > LEAST_SURENESS)) {
                    groups.add(run);
                }
            }
        }
        return groups;
    }

    /**
     * The candidates in the light of the samples, with new symbols added; the best first.
     *
     * @param general the score of each label of the stroke network
     * @param together the part of every candidate's score that is for the strokes being one symbol
     */
    List<Candidate> candidates(StrokeSet group, double[] general, double together) {
        double[] scores = taught.hand().isEmpty() ? general : inOwnHand(group, general);
        if (idle) {
            return Shortlist.of(symbols, scores);
        }
        Resemblance resemblance = resemblance(group);
        List<Candidate> adjusted = Shortlist.of(symbols, adapted(scores, resemblance));
        for (NewSymbol symbol : resemblance.newSymbols()) {
            double logProb = (1 - sureness(symbol)) * together + Math.min(NEW_MOST, symbol.logOdds() - NEW_RARITY);
            String name = symbol.symbol();
            adjusted.removeIf(other -> other.symbol().equals(name) && other.logProb() < logProb);
            if (adjusted.stream().noneMatch(other -> other.symbol().equals(name))) {
                adjusted.add(new Candidate(name, Symbols.standard().role(name), logProb));
            }
        }
        adjusted.sort(Candidate.BEST_FIRST);
        return adjusted;
    }

    /**
     * Gives new symbols back what their best link costs. The network links the strokes that it takes for several symbols
     * to one another, so no link fits them all.
     */
    List<Hypothesis> linkable(List<Hypothesis> hypotheses) {
        if (taught.mostStrokesOfNewSymbols() == 0) {
            return hypotheses;
        }
        Scores scores = new NetworkScores(evidence.strokes(), hypotheses, mixture);
        List<Hypothesis> changed = new ArrayList<>();
        for (Hypothesis hypothesis : hypotheses) {
            List<NewSymbol> offered = newSymbols(hypothesis.strokes());
            double cost = offered.isEmpty() ? 0 : -bestLink(scores, changed.size());
            Map<String, Double> refunds = new HashMap<>();
            offered.forEach(symbol -> refunds.put(symbol.symbol(), sureness(symbol) * cost));
            changed.add(new Hypothesis(
                    hypothesis.strokes(),
                    hypothesis.candidates().stream()
                            .map(candidate -> raised(candidate, refunds.getOrDefault(candidate.symbol(), 0.0)))
                            .sorted(Candidate.BEST_FIRST)
                            .toList()));
        }
        return changed;
    }

    private double[] inOwnHand(StrokeSet group, double[] scores) {
        Glyph glyph = new Glyph(
                evidence.appearance(group),
                evidence.ink().select(group.toList()).box(),
                unit);
        if (!glyph.hasShape()) {
            return scores;
        }
        double best = Arrays.stream(scores).max().orElseThrow();
        double[] own = scores.clone();
        for (int i = 0; i < own.length; i++) {
            own[i] += scores[i] > best - WITHIN_REACH ? taught.hand().logRatio(glyph, symbols.get(i)) : 0;
        }
        double gain = Arrays.stream(own).max().orElseThrow() - best;
        Arrays.setAll(own, i -> own[i] + (HAND_GROUP - 1) * gain);
        return own;
    }

    private double[] adapted(double[] scores, Resemblance resemblance) {
        double best = Arrays.stream(scores).max().orElseThrow();
        double[] adapted = new double[scores.length];
        for (int i = 0; i < scores.length; i++) {
            Symbol symbol = symbols.get(i);
            double start = resemblance.speaksFor(symbol) ? Math.max(scores[i], best - FURTHEST) : scores[i];
            adapted[i] = start + TAUGHT * resemblance.logRatio(symbol);
        }
        double gain = Arrays.stream(adapted).max().orElseThrow() - best;
        Arrays.setAll(adapted, i -> adapted[i] + (TAUGHT_GROUP - 1) * gain);
        return adapted;
    }

    private List<NewSymbol> newSymbols(StrokeSet group) {
        return resemblance(group).newSymbols();
    }

    private Resemblance resemblance(StrokeSet group) {
        return resemblances.computeIfAbsent(group, key -> taught.compare(evidence.appearance(key)));
    }

    private static double sureness(NewSymbol symbol) {
        return 1 / (1 + StrictMath.exp(HALF_SURE - symbol.logOdds()));
    }

    private static double bestLink(Scores scores, int child) {
        List<Hypothesis> hypotheses = scores.hypotheses();
        double best = scores.rootLogProb(child);
        for (int parent = 0; parent < hypotheses.size(); parent++) {
            if (!hypotheses.get(parent).strokes().meets(hypotheses.get(child).strokes())) {
                for (Relation relation : Relation.values()) {
                    best = Math.max(best, scores.linkLogProb(child, relation, parent));
                }
            }
        }
        return best;
    }

    private static Candidate raised(Candidate candidate, double by) {
        return new Candidate(candidate.symbol(), candidate.role(), candidate.logProb() + by);
    }
}
