package org.texnib.recognition.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;

/**
 * A stroke's box, in units of the page's typical stroke.
 *
 * @param index its place in the order of writing
 */
record Mark(int index, Box box) {
    /** A bar or a joined-up word is much wider than a letter, so width counts less than height. */
    private static final double WIDTH_SHARE = 0.35;

    /** Strokes that are this much smaller than the larger ones are dots, and say nothing of the size of writing. */
    private static final double DOT_SHARE = 0.2;

    /** For ink with a stroke. */
    static List<Mark> of(Ink ink) {
        // Halved, so that the differences of the largest coordinates stay finite.
        List<Box> boxes = ink.strokes().stream()
                .map(Stroke::box)
                .map(box -> new Box(box.left() / 2, box.top() / 2, box.right() / 2, box.bottom() / 2))
                .toList();
        Box all = boxes.stream().reduce(Box::union).orElseThrow();
        double typical = Math.max(typicalSize(boxes), all.side() * 1e-6);
        double unit = typical > 0 ? typical : 1;
        List<Mark> marks = new ArrayList<>();
        for (Box box : boxes) {
            marks.add(new Mark(
                    marks.size(),
                    new Box(
                            (box.left() - all.left()) / unit,
                            (box.top() - all.top()) / unit,
                            (box.right() - all.left()) / unit,
                            (box.bottom() - all.top()) / unit)));
        }
        return marks;
    }

    static double typicalSize(List<Box> boxes) {
        double[] sizes = boxes.stream().mapToDouble(Mark::size).toArray();
        Arrays.sort(sizes);
        double least = DOT_SHARE * sizes[sizes.length * 7 / 8];
        int first = 0;
        while (sizes[first] < least) {
            first++;
        }
        return sizes[(first + sizes.length) / 2];
    }

    static double size(Box box) {
        return Math.max(box.height(), WIDTH_SHARE * box.width());
    }

    /** Negative where the boxes overlap. */
    static double gapX(Box one, Box other) {
        return Math.max(one.left(), other.left()) - Math.min(one.right(), other.right());
    }

    /** Negative where the boxes overlap. */
    static double gapY(Box one, Box other) {
        return Math.max(one.top(), other.top()) - Math.min(one.bottom(), other.bottom());
    }

    static double distance(Box one, Box other) {
        double x = Math.max(0, gapX(one, other));
        double y = Math.max(0, gapY(one, other));
        return Math.sqrt(x * x + y * y);
    }

    /** Whether the middle of the lower box lies within the height of the taller. */
    static boolean isLevel(Box one, Box other) {
        return 2 * Math.abs(one.centreY() - other.centreY()) < Math.max(one.height(), other.height()) + 0.2;
    }
}
