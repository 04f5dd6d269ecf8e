package org.texnib.training.glyphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Finds the glyphs that resemble hardly any other of their label. No model is involved, so the choice never shifts. */
final class Outliers {
    private static final int GRID = 4;
    private static final int ORIENTATIONS = 4;

    /** Each glyph is compared with at most this many of its label. */
    private static final int REFERENCES = 48;

    /** A form counts as a way of writing the symbol if this many references share it. */
    private static final int NEIGHBOURS = 4;

    /** Among fewer glyphs, nothing is unusual. */
    private static final int FEWEST = 10;

    /** Turns a median absolute deviation into the standard deviation of a normal distribution. */
    private static final double MEDIAN_TO_DEVIATION = 1.4826;

    private Outliers() {}

    /** Those glyphs whose isolation exceeds their label's median by at most so many deviations, label by label. */
    static List<Glyph> without(List<Glyph> glyphs, double tolerance) {
        Map<String, List<Glyph>> byLabel = new LinkedHashMap<>();
        glyphs.forEach(glyph -> byLabel.computeIfAbsent(glyph.symbol(), label -> new ArrayList<>())
                .add(glyph));
        List<Glyph> kept = new ArrayList<>();
        for (List<Glyph> alike : byLabel.values()) {
            kept.addAll(alike.size() < FEWEST ? alike : typical(alike, tolerance));
        }
        return kept;
    }

    private static List<Glyph> typical(List<Glyph> glyphs, double tolerance) {
        float[][] sketches = glyphs.stream().map(glyph -> sketch(glyph.ink())).toArray(float[][]::new);
        double[] isolation = new double[sketches.length];
        Arrays.setAll(isolation, i -> isolation(sketches, i));
        double median = median(isolation);
        double deviation = MEDIAN_TO_DEVIATION
                * median(Arrays.stream(isolation).map(d -> Math.abs(d - median)).toArray());
        List<Glyph> kept = new ArrayList<>();
        for (int i = 0; i < isolation.length; i++) {
            if (isolation[i] <= median + tolerance * deviation) {
                kept.add(glyphs.get(i));
            }
        }
        return kept;
    }

    /** The distance to the nearest reference but a few. */
    private static double isolation(float[][] sketches, int index) {
        float[] distances = new float[Math.min(REFERENCES, sketches.length)];
        float[] sketch = sketches[index];
        for (int r = 0; r < distances.length; r++) {
            int other = r * sketches.length / distances.length;
            float[] reference = sketches[other];
            float sum = 0;
            for (int i = 0; i < sketch.length; i++) {
                sum += (sketch[i] - reference[i]) * (sketch[i] - reference[i]);
            }
            distances[r] = other == index ? Float.POSITIVE_INFINITY : sum;
        }
        Arrays.sort(distances);
        return Math.sqrt(distances[NEIGHBOURS - 1]);
    }

    private static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }

    /** The root of the share of the path in each cell and orientation. */
    private static float[] sketch(Ink ink) {
        Box box = ink.box();
        double width = Math.max(box.width(), box.side() / 2 + 1e-9);
        double height = Math.max(box.height(), box.side() / 2 + 1e-9);
        float[] sketch = new float[GRID * GRID * ORIENTATIONS];
        double total = 1e-9;
        for (Stroke stroke : ink.strokes()) {
            List<Point> points = stroke.points();
            for (int i = 1; i < points.size(); i++) {
                Point from = points.get(i - 1);
                Point to = points.get(i);
                double dx = Math.abs(to.x() - from.x());
                double dy = Math.abs(to.y() - from.y());
                double x = (((from.x() + to.x()) / 2 - box.centreX()) / width + 0.5) * (GRID - 1);
                double y = (((from.y() + to.y()) / 2 - box.centreY()) / height + 0.5) * (GRID - 1);
                boolean falling = (to.x() > from.x()) == (to.y() > from.y());
                spread(sketch, dx > dy ? 0 : 1, x, y, Math.abs(dx - dy));
                spread(sketch, falling ? 2 : 3, x, y, Math.min(dx, dy));
                total += Math.max(dx, dy);
            }
        }
        for (int i = 0; i < sketch.length; i++) {
            sketch[i] = (float) Math.sqrt(Math.max(0, sketch[i]) / total);
        }
        return sketch;
    }

    private static void spread(float[] sketch, int orientation, double x, double y, double amount) {
        int column = Math.min((int) x, GRID - 2);
        int row = Math.min((int) y, GRID - 2);
        int cell = (orientation * GRID + row) * GRID + column;
        double right = x - column;
        double down = y - row;
        sketch[cell] += (float) (amount * (1 - right) * (1 - down));
        sketch[cell + 1] += (float) (amount * right * (1 - down));
        sketch[cell + GRID] += (float) (amount * (1 - right) * down);
        sketch[cell + GRID + 1] += (float) (amount * right * down);
    }
}
