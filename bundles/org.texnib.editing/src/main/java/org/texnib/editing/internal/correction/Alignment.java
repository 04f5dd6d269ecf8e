package org.texnib.editing.internal.correction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.texnib.editing.internal.draft.Layouts;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Pairs the symbols of a reading with those of a formula that has no strokes, in reading order.
 *
 * @param spans all symbols of both, in order
 */
public record Alignment(Layout meant, List<Span> spans) {
    /** One symbol of each; or, where their numbers differ, a whole run of symbols that do not match. */
    public record Span(List<Layout> read, List<Layout> meant) {
        /** Whether it is plain which strokes each meant symbol has. */
        public boolean isClear() {
            return !read.isEmpty() && meant.size() == 1;
        }
    }

    /** Symbols match if the function gives them the same name. */
    public static Alignment of(Layout reading, Layout formula, UnaryOperator<String> name) {
        Layout meant = Layouts.withoutSpaces(formula);
        List<Layout> old = symbols(reading);
        List<Layout> wanted = symbols(meant);
        List<Span> spans = new ArrayList<>();
        int next = 0;
        int nextWanted = 0;
        for (Diff.Hunk hunk : Diff.hunks(names(old, name), names(wanted, name))) {
            if (hunk.end() - hunk.start() != hunk.newEnd() - hunk.newStart()) {
                pair(old.subList(next, hunk.start()), wanted.subList(nextWanted, hunk.newStart()), spans);
                spans.add(new Span(
                        old.subList(hunk.start(), hunk.end()), wanted.subList(hunk.newStart(), hunk.newEnd())));
                next = hunk.end();
                nextWanted = hunk.newEnd();
            }
        }
        pair(old.subList(next, old.size()), wanted.subList(nextWanted, wanted.size()), spans);
        return new Alignment(meant, spans);
    }

    public boolean isClear() {
        return spans.stream().allMatch(Span::isClear);
    }

    /** The formula with strokes, where they are clear. A symbol that matches is spelt as in the reading. */
    public Layout inked(UnaryOperator<String> name) {
        Map<Layout, Layout> symbols = new IdentityHashMap<>();
        for (Span span : spans.stream().filter(Span::isClear).toList()) {
            Layout wanted = span.meant.get(0);
            Layout read = span.read.get(0);
            boolean kept = span.read.size() == 1 && name.apply(read.symbol()).equals(name.apply(wanted.symbol()));
            symbols.put(wanted, kept ? read : new Layout(wanted.symbol(), Layouts.strokesOf(span.read), Map.of()));
        }
        return replaced(symbols);
    }

    /** The formula with the names and strokes that are given for its nodes, which the map must know by identity. */
    public Layout replaced(Map<Layout, Layout> symbols) {
        // Children before parents, and without recursion, since a row is as deep as it is long.
        List<Layout> nodes = meant.nodes();
        Deque<Layout> finished = new ArrayDeque<>();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Map<Relation, Layout> children = new EnumMap<>(Relation.class);
            nodes.get(i).children().keySet().forEach(relation -> children.put(relation, finished.pop()));
            Layout symbol = symbols.getOrDefault(nodes.get(i), nodes.get(i));
            finished.push(new Layout(symbol.symbol(), symbol.strokes(), children));
        }
        return finished.pop();
    }

    /** The second of two letters in one stroke has no strokes, but counts. */
    private static List<Layout> symbols(Layout tree) {
        return tree.nodes().stream()
                .filter(node -> !Layouts.isSpace(node) && !node.symbol().equals(Vocabulary.NOTHING))
                .toList();
    }

    private static void pair(List<Layout> read, List<Layout> meant, List<Span> spans) {
        for (int i = 0; i < read.size(); i++) {
            spans.add(new Span(List.of(read.get(i)), List.of(meant.get(i))));
        }
    }

    private static List<String> names(List<Layout> symbols, UnaryOperator<String> name) {
        return symbols.stream().map(Layout::symbol).map(name).toList();
    }
}
