package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.formula.Canonical;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.structure.Accents;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.corpus.Trees;

/** Turns formulae into the symbols that a hand writes and the network labels. */
final class Writable {
    private static final List<String> FUNCTIONS = Vocabulary.where(s -> s.role() == Role.FUNCTION);

    private Writable() {}

    /** The formula with its function names spelt out; nothing if it has a symbol or a structure that is not read. */
    static Optional<Layout> of(Layout formula) {
        Layout tree = Trees.map(
                Canonical.of(formula),
                n -> Accents.withScriptsOutside(
                        Trees.renamed(n, Symbols.standard().canonical(n.symbol()))));
        return tree.nodes().stream().allMatch(Writable::isComplete) ? Optional.of(tree) : Optional.empty();
    }

    /** Makes one symbol of each function name that is written as one, and chooses the height of ellipses. */
    static Layout grouped(Layout tree, boolean joinsLetters, Dice dice) {
        return Trees.map(tree, node -> {
            if (node.symbol().equals("\\ldots")) {
                boolean inList = node.child(Relation.RIGHT)
                        .filter(next -> next.symbol().equals(","))
                        .isPresent();
                return dice.chance(inList ? 0.1 : 0.6) ? Trees.renamed(node, "\\cdots") : node;
            }
            return node.symbol().length() > 1 ? node : asName(node, joinsLetters ? FUNCTIONS : Vocabulary.WHOLE_NAMES);
        });
    }

    private static Layout asName(Layout first, List<String> names) {
        for (String name : names) {
            Layout letter = first;
            int matched = 1;
            while (letter.symbol().length() == 1 && letter.symbol().charAt(0) == name.charAt(matched)) {
                if (++matched == name.length()) {
                    return Trees.renamed(letter, name);
                }
                if (!letter.children().keySet().equals(Set.of(Relation.RIGHT))) {
                    break;
                }
                letter = letter.children().get(Relation.RIGHT);
            }
        }
        return first;
    }

    static boolean isComplete(Layout node) {
        List<Relation> parts = new ArrayList<>(node.children().keySet());
        parts.removeIf(relation -> relation.compareTo(Relation.INSIDE) > 0);
        boolean tableless = parts.stream()
                .map(node.children()::get)
                .allMatch(p -> p.table().size() + p.table().get(0).size() == 2);
        return Symbols.standard().find(node.symbol()).isPresent()
                && switch (Vocabulary.role(node.symbol())) {
                    case FRACTION -> tableless && parts.equals(List.of(Relation.ABOVE, Relation.BELOW));
                    case ROOT -> tableless && parts.contains(Relation.INSIDE) && !parts.contains(Relation.BELOW);
                    case OVER -> tableless && parts.equals(List.of(Relation.BELOW));
                    case UNDER -> tableless && parts.equals(List.of(Relation.ABOVE));
                    case LETTER -> tableless && !parts.contains(Relation.INSIDE);
                    case BOX -> tableless && parts.equals(List.of(Relation.INSIDE));
                    case OPEN, FENCE -> parts.isEmpty() || parts.equals(List.of(Relation.INSIDE));
                    default -> parts.isEmpty();
                };
    }
}
