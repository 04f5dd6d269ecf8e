package org.texnib.recognition.internal.parser;

import java.util.List;
import org.texnib.recognition.internal.grammar.Rule;
import org.texnib.recognition.layout.Relation;

/** What a model thinks of some ink. Any model can drive the parser through this. */
public interface Scores {
    int strokes();

    /** Every stroke is in at least one. The other methods name a hypothesis by its index here. */
    List<Hypothesis> hypotheses();

    double linkLogProb(int child, Relation relation, int parent);

    /** That the hypothesis is the first symbol of the formula. */
    double rootLogProb(int hypothesis);

    /**
     * What the whole of two regions adds to the link between their first symbols. Pruning is exact only if it is at most 0;
     * a model that sees only symbols adds nothing.
     */
    default double regionsLogProb(
            int child, StrokeSet childRegion, Relation relation, int parent, StrokeSet parentRegion) {
        return 0;
    }

    /**
     * What applying a rule adds during the search. Pruning does not foresee it, so over a formula it should come to
     * about 0. A model that weighs rules only in whole parses adds nothing.
     */
    default double ruleLogProb(Rule rule) {
        return 0;
    }
}
