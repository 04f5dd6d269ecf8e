package org.texnib.recognition.internal.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Relation;

/** Reads the text of a grammar, whose own header explains the notation. */
public final class GrammarReader {
    private final List<String> nonterminals = new ArrayList<>();
    private int line;

    private GrammarReader() {}

    /**
     * Reads a grammar.
     *
     * @throws IllegalArgumentException naming the line of a mistake
     */
    public static Grammar read(String text) {
        return new GrammarReader()
                .rules(text.replace("\uFEFF", "")
                        .lines()
                        .map(GrammarReader::words)
                        .toList());
    }

    static IllegalArgumentException mistake(int line, String what) {
        return new IllegalArgumentException("math.grammar, line " + line + ": " + what);
    }

    private static List<String> words(String line) {
        String rule = line.replaceFirst("#.*", "").replaceAll("[{}]|->", " $0 ").strip();
        return rule.isEmpty() ? List.of() : Arrays.asList(rule.split("[\\s\\u00A0]+"));
    }

    private Grammar rules(List<List<String>> lines) {
        lines.stream()
                .filter(words -> !words.isEmpty())
                .map(words -> words.get(0))
                .distinct()
                .forEach(nonterminals::add);
        List<Rule> rules = new ArrayList<>();
        for (List<String> words : lines) {
            line++;
            if (!words.isEmpty()) {
                rules.add(rule(words));
            }
        }
        if (rules.isEmpty()) {
            throw mistake(1, "there is no rule");
        }
        return new Grammar(nonterminals.size(), rules);
    }

    private Rule rule(List<String> words) {
        if (words.size() < 3 || !words.get(1).equals("->")) {
            throw mistake(line, "a rule reads 'Name -> parts', perhaps with a probability");
        }
        int result = nonterminal(words.get(0));
        String last = words.get(words.size() - 1);
        boolean weighted = words.size() > 3 && last.matches("[-+.\\d].*");
        double logProb = weighted ? logProb(last) : 0;
        List<String> parts = words.subList(2, words.size() - (weighted ? 1 : 0));
        if (parts.size() > 2
                && parts.get(0).equals("{")
                && parts.get(parts.size() - 1).equals("}")) {
            Set<Role> roles = EnumSet.noneOf(Role.class);
            parts.subList(1, parts.size() - 1)
                    .forEach(name -> roles.add(constant(Role.class, name, "class of symbols")));
            return new Rule.Terminal(line, result, logProb, roles);
        }
        if (parts.size() == 1) {
            return new Rule.Unary(line, result, logProb, nonterminal(parts.get(0)));
        }
        if (parts.size() != 3) {
            throw mistake(line, "the right side must be '{ classes }', one name, or 'Name RELATION Name'");
        }
        Relation relation = constant(Relation.class, parts.get(1), "relation");
        return new Rule.Binary(line, result, logProb, nonterminal(parts.get(0)), relation, nonterminal(parts.get(2)));
    }

    private int nonterminal(String name) {
        if (!nonterminals.contains(name)) {
            throw mistake(line, "no rule defines '" + name + "'");
        }
        return nonterminals.indexOf(name);
    }

    private double logProb(String word) {
        double probability = word.matches("\\d*\\.?\\d+([eE]-?\\d+)?") ? Double.parseDouble(word) : 0;
        if (probability <= 0 || probability > 1) {
            throw mistake(line, "a rule's probability is above 0 and at most 1, not '" + word + "'");
        }
        return StrictMath.log(probability);
    }

    private <E extends Enum<E>> E constant(Class<E> type, String name, String what) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.name().equals(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> mistake(line, "'" + name + "' is no " + what));
    }
}
