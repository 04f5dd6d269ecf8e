package org.texnib.recognition.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Some of the strokes, read by themselves. The network's work grows with the square of the strokes, so ink that is
 * longer than any one formula is cut at its widest gaps.
 *
 * @param strokes ascending
 * @param startsLine whether it lies under the portion before it, rather than to the right
 */
record Portion(List<Integer> strokes, boolean startsLine) {
    private record Cut(List<Integer> before, List<Integer> after, double gap) {}

    /** In reading order. */
    static List<Portion> of(Ink ink) {
        List<Portion> portions = new ArrayList<>();
        List<Box> boxes = ink.strokes().stream().map(Stroke::box).toList();
        divide(IntStream.range(0, boxes.size()).boxed().toList(), false, true, boxes, portions);
        return portions;
    }

    private static void divide(
            List<Integer> strokes, boolean startsLine, boolean wholeLines, List<Box> boxes, List<Portion> portions) {
        if (strokes.size() <= StrokeSet.CAPACITY) {
            portions.add(new Portion(strokes.stream().sorted().toList(), startsLine));
            return;
        }
        Cut lines = widest(strokes, i -> boxes.get(i).top(), i -> boxes.get(i).bottom());
        boolean betweenLines = wholeLines && lines.gap > 0;
        Cut cut = betweenLines
                ? lines
                : widest(strokes, i -> boxes.get(i).left(), i -> boxes.get(i).right());
        divide(cut.before, startsLine, betweenLines, boxes, portions);
        divide(cut.after, betweenLines, betweenLines, boxes, portions);
    }

    /** The widest gap, or least overlap, that leaves a quarter of the strokes on each side. */
    private static Cut widest(List<Integer> strokes, ToDoubleFunction<Integer> start, ToDoubleFunction<Integer> end) {
        List<Integer> sorted =
                strokes.stream().sorted(Comparator.comparingDouble(start)).toList();
        int count = sorted.size();
        int best = count / 2;
        double widest = Double.NEGATIVE_INFINITY;
        double reach = Double.NEGATIVE_INFINITY;
        for (int i = 1; i <= count * 3 / 4; i++) {
            reach = Math.max(reach, end.applyAsDouble(sorted.get(i - 1)));
            double gap = start.applyAsDouble(sorted.get(i)) - reach;
            if (i >= count / 4 && gap > widest) {
                widest = gap;
                best = i;
            }
        }
        return new Cut(sorted.subList(0, best), sorted.subList(best, count), widest);
    }

    /** The corrections in this portion's own numbering, without what lies outside it. */
    List<Correction> own(List<Correction> corrections, int strokesInInk) {
        List<Correction> own = new ArrayList<>();
        for (Correction correction : corrections) {
            if (correction instanceof Correction.Join join) {
                own.add(new Correction.Join(local(join.strokes(), strokesInInk)));
            } else if (correction instanceof Correction.Label label) {
                own.add(new Correction.Label(local(label.strokes(), strokesInInk), label.symbol()));
            } else if (correction instanceof Correction.Split split) {
                own.add(new Correction.Split(local(split.some(), strokesInInk), local(split.others(), strokesInInk)));
            } else if (correction instanceof Correction.Relate relate) {
                own.add(new Correction.Relate(local(relate.strokes(), strokesInInk), relate.relation()));
            } else if (correction instanceof Correction.Attach attach) {
                List<Integer> child = local(attach.strokes(), strokesInInk);
                List<Integer> parent = local(attach.parent(), strokesInInk);
                own.add(
                        parent.isEmpty()
                                ? new Correction.Join(child)
                                : new Correction.Attach(child, attach.relation(), parent));
            }
        }
        return own;
    }

    /** A recognition of this portion in the numbering of the whole ink. */
    Recognition inWhole(Recognition own) {
        return new Recognition(
                own.readings().stream()
                        .map(r -> new Reading(inWhole(r.layout()), r.logProb()))
                        .toList(),
                own.choices().stream()
                        .map(c -> new SymbolChoices(inWhole(c.strokes()), c.confidence(), c.symbols()))
                        .toList());
    }

    /** The portions' layouts as one. */
    static Layout joined(List<Portion> portions, List<Layout> layouts) {
        List<List<Layout>> lines = new ArrayList<>();
        for (int p = 0; p < portions.size(); p++) {
            boolean newLine = p == 0 || portions.get(p).startsLine;
            for (List<Layout> row : layouts.get(p).table()) {
                if (newLine) {
                    lines.add(new ArrayList<>());
                }
                lines.get(lines.size() - 1)
                        .addAll(row.get(0).without(Relation.NEXT_ROW).baseline());
                newLine = true;
            }
        }
        Layout whole = Layout.row(lines.get(lines.size() - 1));
        for (int line = lines.size() - 2; line >= 0; line--) {
            whole = Layout.row(lines.get(line)).with(Relation.NEXT_ROW, whole);
        }
        return whole;
    }

    private List<Integer> local(List<Integer> indices, int strokesInInk) {
        indices.forEach(index -> Objects.checkIndex(index, strokesInInk));
        return indices.stream()
                .map(i -> Collections.binarySearch(strokes, i))
                .filter(i -> i >= 0)
                .toList();
    }

    private List<Integer> inWhole(List<Integer> indices) {
        return indices.stream().map(strokes::get).toList();
    }

    private Layout inWhole(Layout node) {
        Map<Relation, Layout> children = new EnumMap<>(Relation.class);
        node.children().forEach((relation, child) -> children.put(relation, inWhole(child)));
        return new Layout(node.symbol(), inWhole(node.strokes()), children);
    }
}
