package org.texnib.engines.alvaro;

import java.util.Arrays;
import java.util.List;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.PenPath;
import org.texnib.recognition.internal.parser.StrokeSet;

/** What is measured on the strokes of one expression, for training and for recognition alike. */
public final class Geometry {
    /** The largest threshold of definition 4.5 that tuning may choose; the segmentation model learns within it. */
    public static final double WIDEST_CLOSENESS = 0.7;

    private static final int POINTS_PER_DIAGONAL = 14;
    private static final int MOST_POINTS = 80;

    private final SymbolSize size;
    private final List<PenPath> paths;
    private final double[] meanX;
    private final double[] meanY;
    private final StrokeGraph graph;

    /** The ink has from one stroke to as many as a {@link StrokeSet} holds. */
    public Geometry(Ink ink) {
        size = SymbolSize.of(ink);
        paths = ink.strokes().stream().map(this::evenlySpaced).toList();
        meanX = paths.stream().mapToDouble(path -> mean(path.x())).toArray();
        meanY = paths.stream().mapToDouble(path -> mean(path.y())).toArray();
        graph = new StrokeGraph(paths, size.diagonal());
    }

    public SymbolSize size() {
        return size;
    }

    public StrokeGraph graph() {
        return graph;
    }

    /** The vector g(b) = [d, σ, δ, θ] of equation 3, for two strokes or more: means over their pairs. */
    public double[] grouping(StrokeSet group) {
        List<Integer> strokes = group.toList();
        double pairs = strokes.size() * (strokes.size() - 1) / 2.0;
        double unit = pairs * size.diagonal();
        double[] features = new double[4];
        for (int i = 0; i < strokes.size(); i++) {
            int one = strokes.get(i);
            for (int other : strokes.subList(0, i)) {
                features[0] += Math.abs(meanX[one] - meanX[other]) / unit;
                features[1] += Math.abs(meanY[one] - meanY[other]) / unit;
                features[2] += Math.abs(side(one) - side(other)) / unit;
                features[3] += graph.gap(one, other) / pairs;
            }
        }
        return features;
    }

    /** The region of one symbol. */
    public Region region(StrokeSet symbol, Typography typography) {
        double sum = 0;
        int points = 0;
        for (int stroke : symbol.toList()) {
            sum += meanY[stroke] * paths.get(stroke).y().length;
            points += paths.get(stroke).y().length;
        }
        Box box = box(symbol);
        return new Region(box, typography.centroid(box, sum / points, size));
    }

    /** The box around one stroke or more. */
    public Box box(StrokeSet strokes) {
        int[] indices = StrokeGraph.indices(strokes);
        Box box = paths.get(indices[0]).box();
        for (int i = 1; i < indices.length; i++) {
            box = box.union(paths.get(indices[i]).box());
        }
        return box;
    }

    /** The box around all the strokes. */
    Box box() {
        return paths.stream().map(PenPath::box).reduce(Box::union).orElseThrow();
    }

    private double side(int stroke) {
        return paths.get(stroke).box().side();
    }

    private PenPath evenlySpaced(Stroke stroke) {
        double points = POINTS_PER_DIAGONAL * PenPath.lengthOf(stroke) / size.diagonal();
        return PenPath.of(stroke, (int) Math.min(MOST_POINTS, 2 + points));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).sum() / values.length;
    }
}
