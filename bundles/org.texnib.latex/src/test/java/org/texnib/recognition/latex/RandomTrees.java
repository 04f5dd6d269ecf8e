package org.texnib.recognition.latex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Trees that no grammar would give: any symbol with any relations. Each symbol has a stroke of its own. */
final class RandomTrees {
    private static final List<String> TRICKY =
            List.of(("\\frac \\sqrt \\hat \\vec \\dot \\overline \\underbrace ( ) [ ]"
                            + " \\{ \\} | | \\| * . \\cdot \\prime = \\rightarrow \\sum \\int d s i n m o {} \\sin - ^ % \\")
                    .split(" "));

    private final List<String> all =
            Symbols.standard().all().stream().map(Symbol::latex).toList();
    private final Random random;
    private int strokes;

    private RandomTrees(long seed) {
        random = new Random(seed);
    }

    static List<Layout> of(int count, long seed) {
        RandomTrees trees = new RandomTrees(seed);
        List<Layout> result = new ArrayList<>();
        while (result.size() < count) {
            Layout tree = trees.tree(1 + trees.random.nextInt(16));
            if (tree.nodes().stream().anyMatch(node -> !node.strokes().isEmpty())) {
                result.add(tree);
            }
        }
        return result;
    }

    /** Every symbol alone, as a script and with scripts; then trees that are very long, very deep or very wide. */
    static List<Layout> extremes() {
        List<Layout> trees = new ArrayList<>();
        for (Symbol symbol : Symbols.standard().all()) {
            Layout lone = Layout.of(symbol.latex());
            trees.add(Layout.row(List.of(lone, lone.with(Relation.SUB, lone).with(Relation.SUP, lone), lone)));
        }
        for (String accent : List.of("\\hat", "\\dot", "\\check", "\\bar", "\\vec")) {
            trees.add(Latex.read(accent + "{\\tilde{x_i^2}_j^3}_k^4"));
        }
        trees.add(Layout.row(Collections.nCopies(2_000, Layout.of("i"))));
        List<Layout> brackets = new ArrayList<>(Collections.nCopies(300, Layout.of("(")));
        brackets.add(Latex.read("\\frac{a}{b}"));
        brackets.addAll(Collections.nCopies(300, Layout.of(")")));
        trees.add(Layout.row(brackets));
        trees.add(chain("x", Relation.SUP, 1_000));
        trees.add(chain("=", Relation.SUP, 300));
        trees.add(chain("\\frac", Relation.BELOW, 300));
        trees.add(chain("\\hat", Relation.BELOW, 60));
        trees.add(chain("\\sqrt", Relation.ABOVE, 300));
        trees.add(chain("\\sqrt", Relation.INSIDE, 300));
        trees.add(chain("x", Relation.NEXT_CELL, 40));
        trees.add(chain("[", Relation.NEXT_ROW, 40));
        Layout tables = Layout.of("x");
        for (int i = 0; i < 100; i++) {
            tables = Layout.of("\\{").with(Relation.INSIDE, tables.with(Relation.NEXT_ROW, Layout.of("y")));
        }
        trees.add(tables);
        return trees;
    }

    private static Layout chain(String symbol, Relation relation, int length) {
        Layout chain = Layout.of("z");
        for (int i = 0; i < length; i++) {
            chain = Layout.of(symbol).with(relation, chain);
        }
        return chain;
    }

    private Layout tree(int size) {
        List<String> pool = random.nextInt(4) == 0 ? all : TRICKY;
        String symbol = pool.get(random.nextInt(pool.size()));
        Layout node = new Layout(symbol, symbol.equals("{}") ? List.of() : List.of(strokes++), Map.of());
        for (int left = size - 1; left > 0; ) {
            int share = 1 + random.nextInt(left);
            Relation relation = random.nextInt(3) == 0 ? Relation.RIGHT : Relation.values()[random.nextInt(8)];
            node = node.with(relation, tree(share));
            left -= share;
        }
        return node;
    }
}
