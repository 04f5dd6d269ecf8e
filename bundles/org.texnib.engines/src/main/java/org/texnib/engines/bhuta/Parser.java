package org.texnib.engines.bhuta;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.texnib.engines.internal.Written;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** The three parsers of section 3. */
public enum Parser {
    /** Section 3.1: each symbol hangs on the one before it. */
    BASELINE,
    /** Section 3.1: the inverse of the relation that left a line returns to that line. */
    STACK,
    /** Section 3.2: what is not right of a root is a sub-expression of it, parsed in turn. */
    RECURSIVE;

    /** Deeper sub-expressions become rows. This bounds the work on ink that is no formula. */
    private static final int DEEPEST = 12;

    private static final Map<Relation, Relation> INVERSE = Map.of(
            Relation.SUP, Relation.SUB,
            Relation.SUB, Relation.SUP,
            Relation.ABOVE, Relation.BELOW,
            Relation.BELOW, Relation.ABOVE);

    /** A symbol from which the line was left, and the relation that returns to it. */
    private record Departure(int symbol, Relation back) {}

    /** Parses one or more symbols, given the relation of any two. */
    Layout parse(List<Written> symbols, BiFunction<Written, Written, Relation> classifier) {
        Tree tree = new Tree(symbols, classifier);
        if (this == RECURSIVE) {
            recurse(tree, IntStream.range(0, tree.size()).boxed().toList(), 0);
        } else {
            chain(tree);
        }
        return tree.layout();
    }

    private void chain(Tree tree) {
        Deque<Departure> stack = new ArrayDeque<>();
        for (int next = 1; next < tree.size(); next++) {
            Relation relation = tree.predict(next - 1, next);
            if (!stack.isEmpty() && stack.peek().back == relation) {
                tree.connect(stack.pop().symbol, Relation.RIGHT, next);
            } else {
                tree.connect(next - 1, relation, next);
                if (this == STACK && INVERSE.containsKey(relation)) {
                    stack.push(new Departure(next - 1, INVERSE.get(relation)));
                }
            }
        }
    }

    /** Algorithms 1 and 2, which differ only in the sorting. A single symbol is the base case. */
    private static void recurse(Tree tree, List<Integer> expression, int depth) {
        List<List<Integer>> subExpressions = new ArrayList<>();
        Map<Relation, List<Integer>> ofRoot = new EnumMap<>(Relation.class);
        int root = expression.get(0);
        for (int next : expression.subList(1, expression.size())) {
            Relation relation = depth < DEEPEST ? tree.predict(root, next) : Relation.RIGHT;
            if (relation == Relation.RIGHT) {
                tree.connect(root, relation, next);
                root = next;
                ofRoot.clear();
            } else if (ofRoot.containsKey(relation)) {
                ofRoot.get(relation).add(next);
            } else {
                tree.connect(root, relation, next);
                ofRoot.put(relation, new ArrayList<>(List.of(next)));
                subExpressions.add(ofRoot.get(relation));
            }
        }
        subExpressions.forEach(part -> recurse(tree, part, depth + 1));
    }
}
