package org.texnib.engines.alvaro;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;

/** The normalised symbol size (Rw, Rh) of section 6.1, which makes distances independent of the resolution. */
public record SymbolSize(double width, double height) {
    /** Ink of dots or of level lines alone has no size by the paper's rule; it gets this share of its extent. */
    private static final double LEAST = 1e-3;

    /** The ink must have a stroke. */
    public static SymbolSize of(Ink ink) {
        List<Box> boxes = ink.strokes().stream().map(Stroke::box).toList();
        double least = LEAST * ink.box().side() > 0 ? LEAST * ink.box().side() : 1;
        return new SymbolSize(
                Math.max(least, typical(boxes, Box::width)), Math.max(least, typical(boxes, Box::height)));
    }

    public double diagonal() {
        return StrictMath.hypot(width, height);
    }

    /** The larger of the mean and the median. */
    private static double typical(List<Box> boxes, ToDoubleFunction<Box> side) {
        double[] sides = boxes.stream().mapToDouble(side).sorted().toArray();
        return Math.max(Arrays.stream(sides).sum() / sides.length, sides[sides.length / 2]);
    }
}
