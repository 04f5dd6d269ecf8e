package org.texnib.recognition.internal.structure;

import java.util.List;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.Scale;
import org.texnib.recognition.layout.Layout;

/** Where the terms of some ink lie. */
public final class Extents {
    private final List<Box> boxes;
    private final double unit;

    /** For one stroke or more. */
    public Extents(Ink ink) {
        boxes = ink.strokes().stream().map(Stroke::box).toList();
        unit = Scale.of(boxes, ink.box()).unit();
    }

    /** The longer side of a typical stroke. */
    public double unit() {
        return unit;
    }

    /** With all their parts. At least one must have a stroke. */
    public Box of(List<Layout> terms) {
        return terms.stream()
                .flatMap(term -> term.nodes().stream())
                .flatMap(node -> node.strokes().stream())
                .map(boxes::get)
                .reduce(Box::union)
                .orElseThrow();
    }

    /** The width of the blank before each term but the first, in units. */
    public double[] gaps(List<Layout> terms) {
        double[] gaps = new double[terms.size() - 1];
        double right = of(terms.subList(0, 1)).right();
        for (int i = 0; i < gaps.length; i++) {
            Box box = of(terms.subList(i + 1, i + 2));
            gaps[i] = (box.left() - right) / unit;
            right = Math.max(right, box.right());
        }
        return gaps;
    }
}
