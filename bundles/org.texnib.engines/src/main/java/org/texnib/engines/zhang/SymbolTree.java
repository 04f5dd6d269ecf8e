package org.texnib.engines.zhang;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The symbol relation tree, from steps 3 and 4 of Section 4.6. A symbol is named by its index in the order of writing. */
final class SymbolTree {
    private final List<Segment> symbols;
    private final List<Map<String, Integer>> children = new ArrayList<>();
    private final boolean[] hasParent;
    private final Components trees;

    private record Pair(int from, int to) {}

    SymbolTree(List<Segment> symbols, Map<Element, Guess> guesses) {
        this.symbols = symbols;
        symbols.forEach(symbol -> children.add(new LinkedHashMap<>()));
        hasParent = new boolean[symbols.size()];
        trees = new Components(symbols.size());
        relate(guesses);
        connect();
    }

    Segment symbol(int index) {
        return symbols.get(index);
    }

    int root() {
        return roots().get(0);
    }

    /** By relation. */
    Map<String, Integer> children(int index) {
        return children.get(index);
    }

    /**
     * Step 3. Taking the likeliest relations first settles both conflicts of Figure 15, and two more that no formula
     * has either: a longer cycle, and two children in the same relation.
     */
    private void relate(Map<Element, Guess> guesses) {
        likeliestBetweenSymbols(guesses).entrySet().stream()
                .filter(entry -> Labels.RELATIONS.contains(entry.getValue().label()))
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().probability()))
                .forEachOrdered(entry -> {
                    Pair pair = entry.getKey();
                    String relation = entry.getValue().label();
                    if (!hasParent[pair.to] && canAdopt(pair.from, relation, pair.to)) {
                        link(pair.from, relation, pair.to);
                    }
                });
    }

    private Map<Pair, Guess> likeliestBetweenSymbols(Map<Element, Guess> guesses) {
        Map<Integer, Integer> symbolOf = new HashMap<>();
        indices().forEach(index -> symbols.get(index).strokes().forEach(stroke -> symbolOf.put(stroke, index)));
        Map<Pair, Guess> likeliest = new LinkedHashMap<>();
        guesses.forEach((edge, guess) -> {
            Pair pair = new Pair(symbolOf.get(edge.from()), symbolOf.get(edge.to()));
            if (pair.from != pair.to && !Labels.isSymbol(guess.label())) {
                likeliest.merge(pair, guess, Guess::or);
            }
        });
        return likeliest;
    }

    /** Step 4: every root but the earliest goes right of the leaf that was written nearest to it in time. */
    private void connect() {
        for (int root : roots().stream().skip(1).toList()) {
            int leaf = indices()
                    .filter(index -> children.get(index).isEmpty() && !trees.areJoined(index, root))
                    .boxed()
                    .min(Comparator.comparingInt(index -> Math.abs(index - root)))
                    .orElseThrow();
            link(leaf, Labels.RIGHT, root);
        }
    }

    private boolean canAdopt(int parent, String relation, int child) {
        return !children.get(parent).containsKey(relation) && !trees.areJoined(parent, child);
    }

    private void link(int parent, String relation, int child) {
        children.get(parent).put(relation, child);
        hasParent[child] = true;
        trees.join(parent, child);
    }

    private List<Integer> roots() {
        return indices().filter(index -> !hasParent[index]).boxed().toList();
    }

    private IntStream indices() {
        return IntStream.range(0, symbols.size());
    }
}
