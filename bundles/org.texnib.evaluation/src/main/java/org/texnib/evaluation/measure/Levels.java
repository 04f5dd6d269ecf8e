package org.texnib.evaluation.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.texnib.evaluation.graph.Placement;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;

/**
 * The horizontal lines on which the symbols of a formula stand (Garain and Chaudhuri, section IV). They find the lines
 * in the ink. Here they come from the tree, so that a formula has the same lines in every hand: two symbols share a
 * line if the same steps up and down lead to them.
 */
public final class Levels {
    private static final int SCRIPT = 1;
    private static final int STACK = 2;
    private static final int ROW = 3;

    private final List<Placement> placements;
    private final List<List<Integer>> paths = new ArrayList<>();
    private final NavigableSet<List<Integer>> lines = new TreeSet<>(Levels::compareHeights);

    /** The lines of a layout that has strokes. */
    public Levels(Layout layout) {
        placements = Placement.of(layout);
        // What follows an accent goes on from the line of what it covers, not from that of the accent.
        List<List<Integer>> baselines = new ArrayList<>();
        for (Placement placement : placements) {
            int parent = placement.parent();
            List<Integer> baseline =
                    parent < 0 ? List.of() : after(baselines.get(parent), step(placement, placements.get(parent)));
            baselines.add(baseline);
            Role role = Symbols.standard().role(placement.symbol());
            paths.add(after(baseline, role == Role.OVER ? SCRIPT : role == Role.UNDER ? -SCRIPT : 0));
        }
        lines.addAll(paths);
    }

    /** The geometric complexity: the number of lines. */
    public int complexity() {
        return lines.size();
    }

    List<Placement> placements() {
        return placements;
    }

    /** The steps that lead from the main baseline to a symbol. */
    List<Integer> path(int symbol) {
        return paths.get(symbol);
    }

    /** 0 on the main baseline, counting lines upward. */
    int level(int symbol) {
        return lines.headSet(paths.get(symbol)).size()
                - lines.headSet(List.of()).size();
    }

    private static int step(Placement child, Placement parent) {
        Role role = Symbols.standard().role(parent.symbol());
        return switch (child.relation()) {
            case SUP -> SCRIPT;
            case SUB -> -SCRIPT;
            case ABOVE -> role == Role.UNDER ? 0 : role == Role.ROOT ? SCRIPT : STACK;
            case BELOW -> role == Role.OVER ? 0 : -STACK;
            case NEXT_ROW -> -ROW;
            case RIGHT, INSIDE, NEXT_CELL -> 0;
        };
    }

    private static List<Integer> after(List<Integer> path, int step) {
        if (step == 0) {
            return path;
        }
        List<Integer> longer = new ArrayList<>(path);
        longer.add(step);
        return longer;
    }

    /** An earlier step outweighs all later ones, since each part is smaller than the one that holds it. */
    private static int compareHeights(List<Integer> one, List<Integer> other) {
        for (int i = 0; i < Math.max(one.size(), other.size()); i++) {
            int order = Integer.compare(i < one.size() ? one.get(i) : 0, i < other.size() ? other.get(i) : 0);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }
}
