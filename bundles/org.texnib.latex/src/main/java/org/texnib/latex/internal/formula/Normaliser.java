package org.texnib.latex.internal.formula;

import static org.texnib.latex.internal.formula.Vocabulary.NOTHING;
import static org.texnib.latex.internal.formula.Vocabulary.PRIME;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Makes any tree well-formed without losing a symbol: afterwards each symbol has its usual name and only the parts that
 * LaTeX has a place for, {@link Layout#table} reaches all of them, and the nesting is bounded.
 */
public final class Normaliser {
    /** Levels kept for writing. TeX allows 255 groups, and a level with its brackets can take eight. */
    public static final int WRITABLE_DEPTH = 24;

    /** TeX sets what is under an accent or an indexed root four times over, so such a level counts for several. */
    private static final int COSTLY_LEVEL = 5;

    /** TeX itself stops at 255 groups. */
    public static final int DEEPEST = 250;

    private Normaliser() {}

    /** The mended tree. What lies more than {@code depth} levels down is put in one row. */
    public static Layout of(Layout layout, int depth) {
        return part(layout, depth, false).orElse(Layout.of(NOTHING));
    }

    private static Optional<Layout> part(Layout part, int depth, boolean isScript) {
        List<Layout> terms = new ArrayList<>();
        if (depth <= 0) {
            part.nodes().forEach(node -> add(new Layout(node.symbol(), node.strokes(), Map.of()), 0, terms));
        } else {
            table(part, depth, isScript).ifPresent(table -> Trees.addTable(terms, table));
        }
        return terms.isEmpty() ? Optional.empty() : Optional.of(Trees.part(terms));
    }

    private static Optional<Layout> table(Layout first, int depth, boolean isScript) {
        List<List<List<Layout>>> rows = new ArrayList<>();
        Deque<Layout> waitingRows = new ArrayDeque<>(List.of(first));
        while (!waitingRows.isEmpty()) {
            List<List<Layout>> cells = new ArrayList<>();
            Deque<Layout> waitingCells = new ArrayDeque<>(List.of(waitingRows.remove()));
            while (!waitingCells.isEmpty()) {
                List<Layout> terms = new ArrayList<>();
                for (Layout node : waitingCells.remove().baseline()) {
                    node.child(Relation.NEXT_CELL).ifPresent(waitingCells::add);
                    node.child(Relation.NEXT_ROW).ifPresent(waitingRows::add);
                    add(node, depth, terms);
                }
                cells.add(isScript ? terms : withRaisedPrimes(terms));
            }
            rows.add(cells);
        }
        return Trees.tableWithEmptyCells(rows);
    }

    private static void add(Layout node, int depth, List<Layout> terms) {
        String name = Names.of(node.symbol());
        Map<Relation, Layout> own = new EnumMap<>(Relation.class);
        Map<Relation, Layout> scripts = new EnumMap<>(Relation.class);
        Map<Relation, Layout> strays = new EnumMap<>(Relation.class);
        int inner = depth - (isCostly(name, node) ? COSTLY_LEVEL : 1);
        node.children().forEach((relation, child) -> {
            if (relation == Relation.SUB || relation == Relation.SUP) {
                part(child, inner, true).ifPresent(script -> scripts.put(relation, script));
            } else if (takes(name, relation)) {
                boolean isLabel = relation != Relation.INSIDE && isLabelled(name);
                part(child, inner, isLabel).ifPresent(part -> own.put(relation, part));
            } else if (relation == Relation.ABOVE || relation == Relation.BELOW) {
                Relation place = relation == Relation.ABOVE ? Relation.SUP : Relation.SUB;
                part(child, inner, true)
                        .ifPresent(script -> (node.child(place).isEmpty() ? scripts : strays).put(place, script));
            }
        });
        Optional<Layout> held = takes(name, Relation.INSIDE)
                ? Optional.empty()
                : node.child(Relation.INSIDE).flatMap(child -> part(child, inner, false));
        if (held.isEmpty() || !(name.equals(NOTHING) || Vocabulary.OPENING.contains(name))) {
            own.putAll(scripts);
            scripts.clear();
        }
        if (!name.equals(NOTHING) || !own.isEmpty()) {
            terms.add(new Layout(name, node.strokes(), own));
        }
        held.ifPresent(table -> Trees.addTable(terms, table));
        for (Map<Relation, Layout> homeless : List.of(scripts, strays)) {
            if (!homeless.isEmpty()) {
                terms.add(new Layout(NOTHING, List.of(), homeless));
            }
        }
    }

    private static boolean takes(String name, Relation relation) {
        return Vocabulary.arguments(name).contains(relation);
    }

    private static boolean isLabelled(String name) {
        return name.equals(Vocabulary.OVERSET) || name.equals(Vocabulary.UNDERSET);
    }

    private static boolean isCostly(String name, Layout node) {
        return Vocabulary.OVER.contains(name)
                || isLabelled(name)
                || (name.equals(Vocabulary.ROOT) && node.child(Relation.ABOVE).isPresent());
    }

    /** A prime on the baseline belongs to the symbol before it. */
    private static List<Layout> withRaisedPrimes(List<Layout> terms) {
        List<Layout> result = new ArrayList<>();
        for (Layout term : terms) {
            result.add(term);
            raiseLast(result);
        }
        return result;
    }

    private static void raiseLast(List<Layout> terms) {
        int last = terms.size() - 1;
        if (last < 1 || !Trees.isBarePrime(terms.get(last))) {
            return;
        }
        Layout base = terms.get(last - 1);
        List<Layout> primes =
                new ArrayList<>(base.child(Relation.SUP).map(Layout::baseline).orElse(List.of()));
        boolean holdsTable = base.child(Relation.INSIDE).isPresent() && !takes(base.symbol(), Relation.INSIDE);
        if (!base.symbol().equals(PRIME)
                && !isLabelled(base.symbol())
                && !holdsTable
                && primes.stream().allMatch(Trees::isBarePrime)) {
            primes.add(terms.remove(last));
            terms.set(last - 1, base.with(Relation.SUP, Layout.row(primes)));
        }
    }
}
