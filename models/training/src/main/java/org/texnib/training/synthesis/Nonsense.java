package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Symbols with no sense, so that the network learns to believe its eyes and leaves what is usual to the language model.
 *
 * @param symbols supplies each next symbol, whatever came before
 */
record Nonsense(Supplier<String> symbols, Dice dice) {
    private static final int DEEPEST = 3;
    private static final int LONGEST = 26;

    Layout formula() {
        while (true) {
            Layout formula = row(dice.from(1, 8), 0, dice.between(0.4, 2.2));
            if (formula.nodes().size() <= LONGEST) {
                return formula;
            }
        }
    }

    private Layout row(int length, int depth, double nesting) {
        List<Layout> terms = new ArrayList<>();
        while (terms.size() < length) {
            terms.add(term(depth, nesting));
        }
        return Layout.row(terms);
    }

    private Layout term(int depth, double nesting) {
        Supplier<Layout> part = () -> row(dice.from(1, dice.chance(0.15) ? 5 : depth == 0 ? 3 : 2), depth + 1, nesting);
        double share = depth < DEEPEST ? nesting / (1 + depth) : 0;
        if (dice.chance(0.1 * share)) {
            return Layout.of("\\frac").with(Relation.ABOVE, part.get()).with(Relation.BELOW, part.get());
        }
        if (dice.chance(0.04 * share)) {
            Layout root = Layout.of("\\sqrt").with(Relation.INSIDE, part.get());
            return dice.chance(0.2) ? root.with(Relation.ABOVE, row(1, DEEPEST, 0)) : root;
        }
        Layout term = Layout.of(symbols.get());
        double scripts = share * scriptChance(term.symbol());
        term = dice.chance(scripts) ? term.with(Relation.SUB, part.get()) : term;
        return dice.chance(scripts) ? term.with(Relation.SUP, part.get()) : term;
    }

    private static double scriptChance(String symbol) {
        return switch (Vocabulary.spacing(symbol)) {
            case "PUNCTUATION", "OPEN" -> 0;
            case "BINARY", "RELATION" -> 0.03;
            default -> Vocabulary.role(symbol) == Role.LARGE ? 0.6 : 0.17;
        };
    }
}
