package org.texnib.recognition.internal.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.texnib.recognition.layout.Relation;

/**
 * Scores in the light of the relations that a user has set. The model judged each link by itself, so when a symbol
 * joins or leaves a baseline, the symbol after it has to be told where that baseline now ends.
 */
public final class CorrectedLinks implements Scores {
    /** In doubt, what followed a symbol that became a script stays on the line. */
    private static final double STAYING = 3;

    private record Place(Relation relation, int parent, double logProb) {}

    /** A hypothesis takes over the followers of another: freely, or if they back a move that had this score. */
    private record Legacy(int from, Optional<Double> moveLogProb) {}

    private final Scores scores;
    private final Map<Integer, List<Legacy>> legacies = new HashMap<>();

    public CorrectedLinks(Scores scores, Constraints constraints) {
        this.scores = scores;
        List<Hypothesis> all = scores.hypotheses();
        for (int h = 0; h < all.size(); h++) {
            int moved = h;
            if (constraints.isPlaced(all.get(moved))) {
                best(moved, (relation, parent) -> constraints.admits(all.get(moved), relation, all.get(parent)))
                        .ifPresent(place -> move(
                                moved, best(moved, (relation, parent) -> true).orElseThrow(), place));
            }
        }
    }

    @Override
    public int strokes() {
        return scores.strokes();
    }

    @Override
    public List<Hypothesis> hypotheses() {
        return scores.hypotheses();
    }

    @Override
    public double rootLogProb(int hypothesis) {
        return scores.rootLogProb(hypothesis);
    }

    @Override
    public double linkLogProb(int child, Relation relation, int parent) {
        double own = scores.linkLogProb(child, relation, parent);
        if (relation != Relation.RIGHT || legacies.isEmpty()) {
            return own;
        }
        double best = own;
        for (Legacy legacy : legacies.getOrDefault(parent, List.of())) {
            if (areApart(child, legacy.from)) {
                double inherited = scores.linkLogProb(child, relation, legacy.from);
                best = Math.max(
                        best,
                        legacy.moveLogProb
                                .map(move -> Math.min(inherited + 1, own - move + STAYING))
                                .orElse(inherited));
            }
        }
        return best;
    }

    private void move(int moved, Place from, Place to) {
        if (to.relation == Relation.RIGHT && (from.relation != Relation.RIGHT || areApart(from.parent, to.parent))) {
            inherit(lastOnBaseline(moved), new Legacy(to.parent, Optional.empty()));
        }
        if (from.relation == Relation.RIGHT && to.relation != Relation.RIGHT) {
            inherit(from.parent, new Legacy(moved, Optional.of(to.logProb)));
        }
    }

    private void inherit(int heir, Legacy legacy) {
        legacies.computeIfAbsent(heir, key -> new ArrayList<>()).add(legacy);
    }

    /** Follows the links that are likelier than not. */
    private int lastOnBaseline(int first) {
        int last = first;
        for (int steps = 0; steps < strokes(); steps++) {
            int next = last;
            double best = -1;
            for (int h = 0; h < hypotheses().size(); h++) {
                double logProb = scores.linkLogProb(h, Relation.RIGHT, last);
                if (logProb > best && areApart(h, last) && logProb + shortfall(h) > best) {
                    best = logProb + shortfall(h);
                    next = h;
                }
            }
            if (next == last) {
                break;
            }
            last = next;
        }
        return last;
    }

    /** How far a hypothesis lies below the best that shares a stroke with it. */
    private double shortfall(int hypothesis) {
        Hypothesis own = hypotheses().get(hypothesis);
        return own.logProb()
                - hypotheses().stream()
                        .filter(h -> h.strokes().meets(own.strokes()))
                        .mapToDouble(Hypothesis::logProb)
                        .max()
                        .orElseThrow();
    }

    private Optional<Place> best(int child, BiPredicate<Relation, Integer> allowed) {
        Optional<Place> best = Optional.empty();
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int parent = 0; parent < hypotheses().size(); parent++) {
            for (Relation relation : Relation.values()) {
                double logProb = scores.linkLogProb(child, relation, parent);
                double score = logProb + hypotheses().get(parent).logProb();
                if (score > bestScore && areApart(child, parent) && allowed.test(relation, parent)) {
                    bestScore = score;
                    best = Optional.of(new Place(relation, parent, logProb));
                }
            }
        }
        return best;
    }

    private boolean areApart(int one, int other) {
        return !hypotheses().get(one).strokes().meets(hypotheses().get(other).strokes());
    }
}
