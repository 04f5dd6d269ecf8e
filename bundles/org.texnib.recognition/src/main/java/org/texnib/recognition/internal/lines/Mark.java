package org.texnib.recognition.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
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

    private static final int FIRST_STROKES = 32;
    private static final double SIZE_STEP = 0.15;

    /** For ink with a stroke. */
    static List<Mark> of(Ink ink) {
        // Halved, so that the differences of the largest coordinates stay finite.
        List<Box> boxes = ink.strokes().stream()
                .map(Stroke::box)
                .map(box -> new Box(box.left() / 2, box.top() / 2, box.right() / 2, box.bottom() / 2))
                .toList();
        Box all = boxes.stream().reduce(Box::union).orElseThrow();
        double typical = Math.max(steadySize(boxes), all.side() * 1e-6);
        double unit = typical > 0 ? typical : 1;
        Box origin = boxes.get(0);
        List<Mark> marks = new ArrayList<>();
        for (Box box : boxes) {
            marks.add(new Mark(
                    marks.size(),
                    new Box(
                            (box.left() - origin.left()) / unit,
                            (box.top() - origin.top()) / unit,
                            (box.right() - origin.left()) / unit,
                            (box.bottom() - origin.top()) / unit)));
        }
        return marks;
    }

    /** The typical size, in coarse steps from that of the first strokes, so that a new stroke seldom changes it. */
    private static double steadySize(List<Box> boxes) {
        double first = typicalSize(boxes.subList(0, Math.min(FIRST_STROKES, boxes.size())));
        double all = typicalSize(boxes);
        double steps = Math.rint(StrictMath.log(all / first) / SIZE_STEP);
        return Math.abs(steps) < 100 ? first * StrictMath.exp(steps * SIZE_STEP) : all;
    }

    /** A 64-bit hash of its index and box. */
    long fingerprint() {
        long hash = index;
        for (double side : new double[] {box.left(), box.top(), box.right(), box.bottom()}) {
            hash = new SplittableRandom(hash ^ Double.doubleToLongBits(side)).nextLong();
        }
        return hash;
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
