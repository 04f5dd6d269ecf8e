package org.texnib.recognition.internal.structure;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** An accent belongs to its letter, however far over the scripts a hand has drawn it. */
public final class Accents {
    private static final Set<Relation> SCRIPTS = Set.of(Relation.SUB, Relation.SUP);

    /** A bar covers a script if it reaches over this share of its width. */
    private static final double COVERING = 0.8;

    private Accents() {}

    /** For one node with ink. A bar that stops short of its letter's scripts leaves them outside too. */
    static Layout withScriptsOutside(Layout node, Extents extents) {
        if (!node.symbol().equals("\\overline")) {
            return withScriptsOutside(node);
        }
        List<Layout> scripts = node.child(Relation.BELOW)
                .map(letter -> List.copyOf(letter.children().values()))
                .orElse(List.of());
        if (scripts.isEmpty()) {
            return node;
        }
        Box box = extents.of(scripts);
        double end = extents.of(List.of(new Layout(node.symbol(), node.strokes(), Map.of())))
                .right();
        return end < box.left() + COVERING * box.width() ? moved(node) : node;
    }

    /** For one node. Lines and braces are left alone, since how far they reach has a meaning. */
    public static Layout withScriptsOutside(Layout node) {
        boolean accent = !node.children().isEmpty()
                && Symbols.standard().role(node.symbol()) == Role.OVER
                && !node.symbol().matches(".*(line|brace)");
        return accent ? moved(node) : node;
    }

    private static Layout moved(Layout node) {
        return node.child(Relation.BELOW)
                .filter(letter -> canGiveUpScripts(letter, node))
                .map(letter -> {
                    Layout accent = node.with(Relation.BELOW, new Layout(letter.symbol(), letter.strokes(), Map.of()));
                    for (Map.Entry<Relation, Layout> script : letter.children().entrySet()) {
                        accent = accent.with(script.getKey(), script.getValue());
                    }
                    return accent;
                })
                .orElse(node);
    }

    private static boolean canGiveUpScripts(Layout letter, Layout accent) {
        Set<Relation> parts = letter.children().keySet();
        return SCRIPTS.containsAll(parts)
                && Collections.disjoint(parts, accent.children().keySet());
    }
}
