package org.texnib.editing.internal.draft;

import java.util.List;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** The ink of layout trees, and the spaces that have none. */
public final class Layouts {
    /** The relations that lead from a symbol to its own parts. */
    public static final List<Relation> PARTS =
            List.of(Relation.ABOVE, Relation.BELOW, Relation.INSIDE, Relation.SUB, Relation.SUP);

    private Layouts() {}

    public static boolean isSpace(Layout term) {
        return Vocabulary.isGap(term.symbol()) && term.strokes().isEmpty();
    }

    public static Layout withoutSpaces(Layout tree) {
        return tree.nodes().stream().noneMatch(Layouts::isSpace)
                ? tree
                : Trees.flatMap(tree, term -> isSpace(term) && term.children().isEmpty() ? List.of() : List.of(term));
    }

    /** The symbols that have ink, in reading order. */
    public static List<Layout> inked(Layout tree) {
        return tree.nodes().stream().filter(node -> !node.strokes().isEmpty()).toList();
    }

    /** The strokes of these symbols, ascending. */
    public static List<Integer> strokesOf(List<Layout> symbols) {
        return symbols.stream()
                .flatMap(node -> node.strokes().stream())
                .sorted()
                .toList();
    }
}
