package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** A part of a formula while it is being laid out: its symbols in the order of writing. Its baseline is at 0. */
final class Block {
    private final Mark first;
    private final List<Mark> marks = new ArrayList<>();
    private Mark last;

    Block(String symbol, Ink ink) {
        first = new Mark(symbol, ink);
        last = first;
        marks.add(first);
    }

    /** Real ink, in its own order. Each symbol needs a stroke. */
    static Block of(Layout tree, Ink ink) {
        Map<Mark, Integer> times = new IdentityHashMap<>();
        Block block = of(tree, ink, times);
        block.marks.sort(Comparator.comparing(times::get));
        return block;
    }

    private static Block of(Layout node, Ink ink, Map<Mark, Integer> times) {
        Block block = new Block(node.symbol(), ink.select(node.strokes()));
        times.put(block.first, node.strokes().get(0));
        node.children().forEach((relation, child) -> block.attach(relation, of(child, ink, times), false));
        return block;
    }

    boolean isEmptyCell() {
        return first.symbol.equals(Vocabulary.EMPTY);
    }

    Box box() {
        return marks.stream().map(mark -> mark.box).reduce(Box::union).orElseThrow();
    }

    Block move(double dx, double dy) {
        marks.forEach(mark -> mark.transform(1, dx, dy));
        return this;
    }

    Block scale(double factor) {
        marks.forEach(mark -> mark.transform(factor, 0, 0));
        return this;
    }

    /** Takes in a part, written after all else or before. RIGHT and NEXT_CELL continue from the end of the block. */
    Block attach(Relation relation, Block part, boolean writtenFirst) {
        boolean continues = relation == Relation.RIGHT || relation == Relation.NEXT_CELL;
        (continues ? last : first).children.put(relation, part.first);
        last = continues ? part.last : last;
        marks.addAll(writtenFirst ? 0 : marks.size(), part.marks);
        return this;
    }

    /** The order of writing as it is now, for {@link #writeInOrder}. */
    List<Mark> marks() {
        return List.copyOf(marks);
    }

    /** Takes another order of all the block's marks. */
    void writeInOrder(List<Mark> order) {
        marks.clear();
        marks.addAll(order);
    }

    Sample toSample() {
        List<Stroke> strokes = new ArrayList<>();
        Map<Mark, List<Integer>> indices = new IdentityHashMap<>();
        for (Mark mark : marks) {
            int start = strokes.size();
            strokes.addAll(mark.placed().strokes());
            indices.put(mark, IntStream.range(start, strokes.size()).boxed().toList());
        }
        return new Sample("synthetic", new Ink(strokes), first.toLayout(indices));
    }

    /** One symbol. Moves are gathered and applied to its points only once. */
    static final class Mark {
        private final String symbol;
        private final Ink ink;
        private final Map<Relation, Mark> children = new EnumMap<>(Relation.class);
        private Box box;
        private double scale = 1;
        private double x;
        private double y;

        private Mark(String symbol, Ink ink) {
            this.symbol = symbol;
            this.ink = ink;
            box = ink.box();
        }

        private void transform(double factor, double dx, double dy) {
            scale *= factor;
            x = x * factor + dx;
            y = y * factor + dy;
            box = new Box(
                    box.left() * factor + dx,
                    box.top() * factor + dy,
                    box.right() * factor + dx,
                    box.bottom() * factor + dy);
        }

        private Ink placed() {
            return ink.map(p -> new Point(p.x() * scale + x, p.y() * scale + y));
        }

        private Layout toLayout(Map<Mark, List<Integer>> indices) {
            Map<Relation, Layout> parts = new EnumMap<>(Relation.class);
            children.forEach((relation, child) -> parts.put(relation, child.toLayout(indices)));
            return new Layout(symbol, indices.get(this), parts);
        }
    }
}
