package org.texnib.evaluation.truth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Makes a sample harder without changing what it means. The strokes of the truth follow those of the ink. */
public final class Distortions {
    private static final double SYMBOL_PIXELS = 30;
    private static final int POINTS_PER_STROKE = 8;

    private Distortions() {}

    /**
     * The ink as a slow mouse gives it: whole pixels, the median symbol 30 high, and 8 of the points of each stroke,
     * evenly in time. Where the truth has no strokes, the longer side of the median stroke is 30.
     */
    public static Sample coarse(Sample sample) {
        Ink ink = sample.ink();
        Box box = ink.box();
        double size = symbolSize(sample);
        double scale = size > 0 ? SYMBOL_PIXELS / size : 1;
        Ink thinned = new Ink(
                ink.strokes().stream().map(s -> thinned(s, POINTS_PER_STROKE)).toList());
        Ink pixels = thinned.map(point ->
                new Point(Math.rint((point.x() - box.left()) * scale), Math.rint((point.y() - box.top()) * scale)));
        return new Sample(sample.name(), pixels, sample.truth(), sample.alphabet());
    }

    /** One symbol, other than the last, is written after all others. Where the truth has no strokes, one stroke is. */
    public static Sample symbolLast(Sample sample, Random random) {
        List<Integer> order = indices(sample.ink());
        int last = order.size() - 1;
        List<List<Integer>> symbols = sample.isSegmented()
                ? sample.truth().nodes().stream().map(Layout::strokes).toList()
                : order.stream().map(List::of).toList();
        List<List<Integer>> earlier =
                symbols.stream().filter(strokes -> !strokes.contains(last)).toList();
        if (earlier.isEmpty()) {
            return sample;
        }
        List<Integer> late = earlier.get(random.nextInt(earlier.size()));
        order.removeAll(late);
        order.addAll(late);
        return select(sample, order);
    }

    /** The strokes in a random order. */
    public static Sample shuffle(Sample sample, Random random) {
        List<Integer> order = indices(sample.ink());
        Collections.shuffle(order, random);
        return select(sample, order);
    }

    private static double symbolSize(Sample sample) {
        Ink ink = sample.ink();
        List<Box> boxes = sample.isSegmented()
                ? sample.truth().nodes().stream()
                        .map(node -> ink.select(node.strokes()).box())
                        .toList()
                : ink.strokes().stream().map(Stroke::box).toList();
        double[] sizes = boxes.stream()
                .mapToDouble(box -> sample.isSegmented() ? box.height() : box.side())
                .sorted()
                .toArray();
        double median = sizes.length == 0 ? 0 : sizes[sizes.length / 2];
        return median > 0 ? median : ink.box().side();
    }

    /** At most this many of the stroke's points, evenly in time. */
    public static Stroke thinned(Stroke stroke, int count) {
        List<Point> points = stroke.points();
        if (points.size() <= count) {
            return stroke;
        }
        double step = (points.size() - 1.0) / (count - 1);
        return new Stroke(IntStream.range(0, count)
                .mapToObj(i -> points.get((int) Math.round(i * step)))
                .toList());
    }

    private static List<Integer> indices(Ink ink) {
        return new ArrayList<>(IntStream.range(0, ink.strokes().size()).boxed().toList());
    }

    private static Sample select(Sample sample, List<Integer> order) {
        Layout truth = sample.isSegmented() ? renumbered(sample.truth(), order) : sample.truth();
        return new Sample(sample.name(), sample.ink().select(order), truth, sample.alphabet());
    }

    private static Layout renumbered(Layout node, List<Integer> order) {
        Map<Relation, Layout> children = new EnumMap<>(Relation.class);
        node.children().forEach((relation, child) -> children.put(relation, renumbered(child, order)));
        return new Layout(
                node.symbol(), node.strokes().stream().map(order::indexOf).toList(), children);
    }
}
