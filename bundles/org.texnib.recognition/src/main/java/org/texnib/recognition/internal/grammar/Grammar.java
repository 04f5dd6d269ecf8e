package org.texnib.recognition.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.texnib.recognition.layout.Relation;

/** The rules, indexed for parsing, and what follows from them about each nonterminal. */
public final class Grammar {
    /** The nonterminal of a whole formula. */
    public static final int START = 0;

    /** In a set of relations, the bit for having no parent. */
    public static final int ROOT = 1 << Relation.values().length;

    private final List<Rule> rules;
    private final List<Rule.Terminal> terminals;
    private final List<List<Rule.Unary>> byPart;
    private final List<List<Rule.Binary>> byParent;
    private final List<List<Rule.Binary>> byChild;
    private final int[] takes;
    private final int[] standsIn;

    Grammar(int nonterminals, List<Rule> rules) {
        this.rules = List.copyOf(rules);
        terminals = only(Rule.Terminal.class);
        byPart = index(nonterminals, only(Rule.Unary.class), Rule.Unary::part);
        byParent = index(nonterminals, only(Rule.Binary.class), Rule.Binary::parent);
        byChild = index(nonterminals, only(Rule.Binary.class), Rule.Binary::child);
        only(Rule.Unary.class).forEach(this::refuseCycle);
        takes = new int[nonterminals];
        standsIn = new int[nonterminals];
        standsIn[START] = ROOT;
        for (int round = 0; round < nonterminals; round++) {
            rules.forEach(this::inherit);
        }
    }

    public static int bit(Relation relation) {
        return 1 << relation.ordinal();
    }

    public int nonterminals() {
        return takes.length;
    }

    public List<Rule> rules() {
        return rules;
    }

    public List<Rule.Terminal> terminals() {
        return terminals;
    }

    public List<Rule.Unary> withPart(int nonterminal) {
        return byPart.get(nonterminal);
    }

    public List<Rule.Binary> withParent(int nonterminal) {
        return byParent.get(nonterminal);
    }

    public List<Rule.Binary> withChild(int nonterminal) {
        return byChild.get(nonterminal);
    }

    /** The relations in which the first symbol of this nonterminal can still get a child. */
    public int takes(int nonterminal) {
        return takes[nonterminal];
    }

    /** The relations in which the first symbol of this nonterminal can stand to its parent. */
    public int standsIn(int nonterminal) {
        return standsIn[nonterminal];
    }

    private void inherit(Rule rule) {
        if (rule instanceof Rule.Unary unary) {
            takes[unary.part()] |= takes[rule.result()];
            standsIn[unary.part()] |= standsIn[rule.result()];
        } else if (rule instanceof Rule.Binary binary) {
            takes[binary.parent()] |= takes[rule.result()] | bit(binary.relation());
            standsIn[binary.parent()] |= standsIn[rule.result()];
            standsIn[binary.child()] |= bit(binary.relation());
        }
    }

    private void refuseCycle(Rule.Unary rule) {
        List<Integer> reached = new ArrayList<>(List.of(rule.result()));
        for (int i = 0; i < reached.size(); i++) {
            withPart(reached.get(i)).stream()
                    .map(Rule::result)
                    .filter(n -> !reached.contains(n))
                    .forEach(reached::add);
        }
        if (reached.contains(rule.part())) {
            throw GrammarReader.mistake(rule.line(), "this rule is part of a circle of names for each other");
        }
    }

    private <R extends Rule> List<R> only(Class<R> kind) {
        return rules.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static <R> List<List<R>> index(int nonterminals, List<R> rules, ToIntFunction<R> key) {
        return IntStream.range(0, nonterminals)
                .mapToObj(n ->
                        rules.stream().filter(rule -> key.applyAsInt(rule) == n).toList())
                .toList();
    }
}
