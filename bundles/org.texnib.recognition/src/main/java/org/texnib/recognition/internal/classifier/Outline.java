package org.texnib.recognition.internal.classifier;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.PenPath;

/**
 * A symbol's strokes, evenly resampled and fitted into the square from -1/2 to 1/2.
 *
 * @param paths their lengths and boxes are those before fitting, when the longer side of the symbol was 1
 * @param width before fitting, from 0 to 1; width and height are both 0 only for a single point
 */
record Outline(List<PenPath> paths, double width, double height) {
    private static final double POINTS_PER_SIDE = 24;
    private static final int MOST_POINTS = 160;

    /** In sides of path. It gives dots, which have no length, a say in where the symbol lies. */
    private static final double STROKE_MASS = 0.15;

    /** The extent of an evenly drawn line, in standard deviations, is the root of twelve. */
    private static final double DEVIATIONS = 3.5;

    /** A bar is widened to no more than this share of its length, or its tremor would fill the square. */
    private static final double THINNEST = 0.3;

    /** The ink must have a stroke. */
    static Outline of(Ink ink) {
        Box box = ink.box();
        // Halves, because the difference of two finite coordinates can overflow.
        double halfWidth = box.right() / 2 - box.left() / 2;
        double halfHeight = box.bottom() / 2 - box.top() / 2;
        double halfSide = Math.max(Math.max(halfWidth, halfHeight), Double.MIN_NORMAL);
        List<PenPath> paths = new ArrayList<>();
        for (Stroke stroke : ink.strokes()) {
            Stroke unit = stroke.map(point ->
                    new Point((point.x() / 2 - box.left() / 2) / halfSide, (point.y() / 2 - box.top() / 2) / halfSide));
            int count = (int) Math.min(MOST_POINTS, 2 + PenPath.lengthOf(unit) * POINTS_PER_SIDE);
            paths.add(PenPath.of(unit, count));
        }
        Outline outline = new Outline(paths, halfWidth / halfSide, halfHeight / halfSide);
        outline.fit();
        return outline;
    }

    /** Keeps the root of the aspect ratio, so that a narrow letter fills more cells and still looks narrow. */
    private void fit() {
        Extent across = extent(true, width);
        Extent down = extent(false, height);
        double longer = Math.max(Math.max(across.size, down.size), Double.MIN_NORMAL);
        double unitX = longer * Math.max(THINNEST, Math.sqrt(across.size / longer));
        double unitY = longer * Math.max(THINNEST, Math.sqrt(down.size / longer));
        for (PenPath path : paths) {
            for (int i = 0; i < path.x().length; i++) {
                path.x()[i] = (path.x()[i] - across.centre) / unitX;
                path.y()[i] = (path.y()[i] - down.centre) / unitY;
            }
        }
    }

    /** Midway between the box, which a long tail distorts, and the moments, which would cut the tail off. */
    private Extent extent(boolean across, double boxSize) {
        double mass = 0;
        double sum = 0;
        double squares = 0;
        for (PenPath path : paths) {
            double[] values = across ? path.x() : path.y();
            double weight = (path.length() + STROKE_MASS) / values.length;
            for (double value : values) {
                mass += weight;
                sum += weight * value;
                squares += weight * value * value;
            }
        }
        double mean = sum / mass;
        double deviation = Math.sqrt(Math.max(0, squares / mass - mean * mean));
        return new Extent((mean + boxSize / 2) / 2, (DEVIATIONS * deviation + boxSize) / 2);
    }

    private record Extent(double centre, double size) {}
}
