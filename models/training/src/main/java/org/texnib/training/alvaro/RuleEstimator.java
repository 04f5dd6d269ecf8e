package org.texnib.training.alvaro;

import java.util.List;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.grammar.Grammar;
import org.texnib.recognition.internal.grammar.GrammarReader;
import org.texnib.recognition.internal.grammar.Rule;
import org.texnib.recognition.internal.parser.Beam;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.Hypothesis;
import org.texnib.recognition.internal.parser.Parser;
import org.texnib.recognition.internal.parser.Scores;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.language.TrainGrammar;

/** Section 7.3.5: counts the rules in the likeliest derivation of each true tree, starting from equiprobable rules. */
final class RuleEstimator {
    /** The truth alone constrains this search. */
    private static final List<Beam> UNPRUNED = List.of(new Beam(Double.MAX_VALUE, 2, 1, 2_000));

    private RuleEstimator() {}

    /** The grammar's text with the rules of each nonterminal equally likely. */
    static String equiprobable(String text) {
        return TrainGrammar.withProbabilities(text, List.of());
    }

    /** The grammar's text with relative frequencies, smoothed by adding one. */
    static String estimated(String text, List<Layout> truths) {
        Grammar grammar = GrammarReader.read(equiprobable(text));
        List<List<Rule>> derivations =
                truths.stream().map(truth -> derivation(grammar, truth)).toList();
        System.out.println(
                derivations.stream().filter(d -> !d.isEmpty()).count() + " of " + truths.size() + " trees parse");
        return TrainGrammar.withProbabilities(
                text, derivations.stream().flatMap(List::stream).toList());
    }

    /** None if the grammar cannot derive the tree. */
    static List<Rule> derivation(Grammar grammar, Layout truth) {
        List<Layout> nodes = truth.nodes();
        if (nodes.size() > StrokeSet.CAPACITY) {
            return List.of();
        }
        return new Parser(grammar, UNPRUNED)
                .parse(Truth.of(nodes), new Constraints(List.of()), strokes -> 0)
                .get(0)
                .rules();
    }

    /** Scores that allow the true symbols and links alone. Each symbol stands for one stroke. */
    private record Truth(List<Layout> nodes, List<Hypothesis> hypotheses) implements Scores {
        static Truth of(List<Layout> nodes) {
            Hypothesis[] symbols = new Hypothesis[nodes.size()];
            for (int i = 0; i < symbols.length; i++) {
                String symbol = nodes.get(i).symbol();
                symbols[i] = new Hypothesis(
                        StrokeSet.of(i),
                        List.of(new Candidate(symbol, Symbols.standard().role(symbol), 0)));
            }
            return new Truth(nodes, List.of(symbols));
        }

        @Override
        public int strokes() {
            return nodes.size();
        }

        @Override
        public double linkLogProb(int child, Relation relation, int parent) {
            return certainIf(nodes.get(parent).children().get(relation) == nodes.get(child));
        }

        @Override
        public double rootLogProb(int hypothesis) {
            return certainIf(hypothesis == 0);
        }

        @Override
        public double ruleLogProb(Rule rule) {
            return rule.logProb();
        }

        private static double certainIf(boolean holds) {
            return holds ? 0 : Double.NEGATIVE_INFINITY;
        }
    }
}
