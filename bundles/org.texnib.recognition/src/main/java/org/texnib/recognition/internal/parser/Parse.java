package org.texnib.recognition.internal.parser;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.internal.grammar.Rule;
import org.texnib.recognition.layout.Relation;

/**
 * A structure for the ink. Each symbol still has all the candidates that fit its place in the grammar.
 *
 * @param rules those of its derivation
 * @param logProb of its links, and of the best candidate for each symbol
 */
public record Parse(Node root, List<Rule> rules, double logProb) {
    /** One symbol, its candidates best first, and its children in the order of {@link Relation}. */
    public record Node(StrokeSet strokes, List<Candidate> candidates, Map<Relation, Node> children) {
        /** This node with another after the last on its baseline. */
        Node followedBy(Node next) {
            Node right = children.get(Relation.RIGHT);
            return with(Relation.RIGHT, right == null ? next : right.followedBy(next));
        }

        Node with(Relation relation, Node child) {
            Map<Relation, Node> changed = new EnumMap<>(Relation.class);
            changed.putAll(children);
            changed.put(relation, child);
            return new Node(strokes, candidates, changed);
        }
    }

    public double rulesLogProb() {
        return rules.stream().mapToDouble(Rule::logProb).sum();
    }

    /** Follows an entry's derivation, and adds its rules to the list. */
    static Node derive(Entry entry, List<Hypothesis> hypotheses, List<Rule> rules) {
        rules.add(entry.rule());
        if (entry.rule() instanceof Rule.Terminal terminal) {
            List<Candidate> fitting = hypotheses.get(entry.first()).candidates().stream()
                    .filter(candidate -> terminal.roles().contains(candidate.role()))
                    .toList();
            return new Node(entry.strokes(), fitting, Map.of());
        }
        Node first = derive(entry.parts().get(0), hypotheses, rules);
        if (!(entry.rule() instanceof Rule.Binary binary)) {
            return first;
        }
        Node child = derive(entry.parts().get(1), hypotheses, rules);
        // An edited grammar may give a symbol two children in one relation; the second then follows the first.
        Node earlier = first.children.get(binary.relation());
        return first.with(binary.relation(), earlier == null ? child : earlier.followedBy(child));
    }
}
