package org.texnib.engines.alvaro;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.engines.alvaro.RelationModel.Placed;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.internal.grammar.Rule;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.Hypothesis;
import org.texnib.recognition.internal.parser.Scores;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.layout.Relation;

/** Equations 10 and 11, with their exponents, for the shared parser. */
final class ChartScores implements Scores {
    /** For a symbol that the user has placed, what the models rule out is merely this unlikely. */
    static final double OVERRULED = -12;

    /** What rules, relationships and penalties cost an average symbol, before their exponents. */
    private static final double USUAL_RULES = 2.0;

    private static final double USUAL_RELATION = 0.1;
    private static final double USUAL_PENALTY = 0.3;

    /**
     * The exponent of a link that the parser only foresees. A strong one keeps the beam on entries that leave no symbol
     * without a parent. When the link is made, the excess over {@link Parameter#LINK} is paid back, which
     * can make the regions' score positive: the pruning is then a heuristic, but a parse's score is exact.
     */
    private static final double FORESIGHT = 1;

    private record Pair(int child, StrokeSet childRegion, Relation relation, int parent, StrokeSet parentRegion) {}

    private final int strokes;
    private final RelationModel relations;
    private final Parameters parameters;
    private final List<Hypothesis> hypotheses;
    private final List<Placed> symbols;
    private final double[] floors;
    private final double[][] links;
    private final Map<Pair, Double> regions = new HashMap<>();

    private final double advance;
    private final double leastLink;

    /**
     * Scores for hypotheses that have been charged the {@link #advance}.
     *
     * @param leastLink a link with a lower log probability is not tried
     */
    ChartScores(
            List<Hypothesis> hypotheses,
            RelationModel relations,
            Parameters parameters,
            Constraints given,
            double leastLink) {
        this.hypotheses = hypotheses;
        this.relations = relations;
        this.parameters = parameters;
        this.leastLink = leastLink;
        advance = advance(parameters);
        strokes = hypotheses.stream()
                .map(Hypothesis::strokes)
                .reduce(StrokeSet.EMPTY, StrokeSet::union)
                .size();
        symbols = hypotheses.stream()
                .map(h -> relations.place(h.strokes(), h.candidates().get(0)))
                .toList();
        floors = hypotheses.stream()
                .mapToDouble(h -> given.groups().contains(h.strokes()) ? OVERRULED : Double.NEGATIVE_INFINITY)
                .toArray();
        links = new double[hypotheses.size()][];
    }

    /**
     * The parser foresees only the scores of symbols and links. So each symbol is charged the usual cost of the rest in
     * advance, and its terminal rule pays that back: no parse's score changes, and long parses are not pruned as bad.
     */
    static double advance(Parameters parameters) {
        return parameters.weigh(Parameter.RULE, USUAL_RULES)
                + parameters.weigh(Parameter.RELATION, USUAL_RELATION)
                + parameters.weigh(Parameter.PENALTY, USUAL_PENALTY);
    }

    @Override
    public int strokes() {
        return strokes;
    }

    @Override
    public List<Hypothesis> hypotheses() {
        return hypotheses;
    }

    @Override
    public double linkLogProb(int child, Relation relation, int parent) {
        if (links[child] == null) {
            links[child] = linksOf(child);
        }
        return FORESIGHT * links[child][relation.ordinal() * symbols.size() + parent];
    }

    @Override
    public double rootLogProb(int hypothesis) {
        return FORESIGHT * relations.rootLogProb(symbols.get(hypothesis));
    }

    @Override
    public double regionsLogProb(
            int child, StrokeSet childRegion, Relation relation, int parent, StrokeSet parentRegion) {
        return regions.computeIfAbsent(new Pair(child, childRegion, relation, parent, parentRegion), this::equation9);
    }

    @Override
    public double ruleLogProb(Rule rule) {
        return parameters.weigh(Parameter.RULE, rule.logProb()) + (rule instanceof Rule.Terminal ? advance : 0);
    }

    private double equation9(Pair pair) {
        Placed parent = symbols.get(pair.parent);
        double floor = floors[pair.child];
        double penalty = parameters.weigh(
                Parameter.PENALTY,
                Math.max(floor, relations.penaltyLogProb(pair.childRegion, pair.relation, parent, pair.parentRegion)));
        if (penalty == Double.NEGATIVE_INFINITY) {
            return penalty;
        }
        double relation = relations.relationLogProb(
                symbols.get(pair.child), pair.childRegion, pair.relation, parent, pair.parentRegion);
        double foreseen = linkLogProb(pair.child, pair.relation, pair.parent);
        double excess = foreseen - parameters.weigh(Parameter.LINK, foreseen / FORESIGHT);
        return penalty + parameters.weigh(Parameter.RELATION, Math.max(floor, relation)) - excess;
    }

    private double[] linksOf(int child) {
        Cancellation.check();
        Placed own = symbols.get(child);
        double[] row = new double[Relation.values().length * symbols.size()];
        int next = 0;
        for (Relation relation : Relation.values()) {
            for (Placed parent : symbols) {
                double logProb = relations.linkLogProb(own, relation, parent);
                row[next++] = logProb > leastLink ? logProb : floors[child];
            }
        }
        return row;
    }
}
