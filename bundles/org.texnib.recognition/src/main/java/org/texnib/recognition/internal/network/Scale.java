package org.texnib.recognition.internal.network;

import java.util.Arrays;
import java.util.List;
import org.texnib.recognition.ink.Box;

/**
 * How large some ink is written, and where.
 *
 * @param unit the longer side of a typical stroke; positive
 * @param middle the level of a typical stroke
 */
public record Scale(double unit, double middle) {
    /** From the boxes of at least one stroke, and that of all the ink. */
    public static Scale of(List<Box> strokes, Box all) {
        double[] sides = strokes.stream().mapToDouble(Box::side).toArray();
        double typical = Math.max(median(sides), Arrays.stream(sides).sum() / sides.length / 2);
        // Ink of nothing but dots has no typical stroke.
        double unit = Math.max(typical, all.side() / (4 * sides.length + 8));
        return new Scale(
                unit > 0 ? unit : 1,
                median(strokes.stream().mapToDouble(Box::centreY).toArray()));
    }

    private static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
