package org.texnib.training.zhang;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.texnib.engines.zhang.PointFeatures;
import org.texnib.engines.zhang.PointTree;
import org.texnib.engines.zhang.StrokeGraph;
import org.texnib.engines.zhang.StrokeTree;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** One expression with its three trees and their labels. The trees are derived once, from the ink as written. */
record Lesson(Ink ink, List<StrokeTree> trees, Truth truth) {
    /** The share of Tree-Time, which tells most about the symbols. The other two trees share the rest. */
    private static final double TIME_SHARE = 0.5;

    /** Standard deviations of a change of shape: the logarithms of two scales, a slant and a turn in radians. */
    private record Spread(double size, double aspect, double slant, double turn) {}

    private static final Spread OF_FORMULA = new Spread(0, 0.12, 0.14, 0.025);
    private static final Spread OF_SYMBOL = new Spread(0.07, 0.08, 0.07, 0.04);

    /** Standard deviations of a stroke's shift, in units of d, and of the logarithm of d itself. */
    private static final double SHIFT = 0.025;

    private static final double UNIT = 0.12;

    static Lesson of(Sample sample) {
        return new Lesson(sample.ink(), new StrokeGraph(sample.ink()).trees(), new Truth(sample.truth()));
    }

    /** One of the trees, unchanged. */
    LabelledTree plain(int tree, Map<String, Integer> labels) {
        return labelled(trees.get(tree), new PointFeatures(ink), labels);
    }

    /** One of the trees, as another hand might have written it. */
    LabelledTree varied(Random random, Map<String, Integer> labels) {
        StrokeTree tree = trees.get(random.nextDouble() < TIME_SHARE ? 0 : 1 + random.nextInt(2));
        Ink varied = distorted(random);
        double unit = PointFeatures.unitOf(varied) * StrictMath.exp(UNIT * random.nextGaussian());
        return labelled(tree, new PointFeatures(varied, unit), labels);
    }

    private LabelledTree labelled(StrokeTree tree, PointFeatures features, Map<String, Integer> labels) {
        PointTree points = PointTree.of(tree, features);
        return new LabelledTree(
                points,
                points.elements().stream()
                        .map(truth::label)
                        .mapToInt(labels::get)
                        .toArray());
    }

    private Ink distorted(Random random) {
        double unit = PointFeatures.unitOf(ink);
        UnaryOperator<Point> whole = warp(ink.box(), OF_FORMULA, random);
        List<UnaryOperator<Point>> bySymbol = truth.graph.segments().stream()
                .map(symbol -> ink.select(
                        symbol.strokes().stream().map(Integer::valueOf).toList()))
                .map(symbol -> warp(symbol.box(), OF_SYMBOL, random))
                .toList();
        List<Stroke> strokes = new ArrayList<>();
        for (Stroke stroke : ink.strokes()) {
            UnaryOperator<Point> own = bySymbol.get(truth.symbolOf(strokes.size()));
            double across = SHIFT * unit * random.nextGaussian();
            double down = SHIFT * unit * random.nextGaussian();
            strokes.add(stroke.map(p -> whole.apply(own.apply(new Point(p.x() + across, p.y() + down)))));
        }
        return new Ink(strokes);
    }

    private static UnaryOperator<Point> warp(Box around, Spread spread, Random random) {
        double size = StrictMath.exp(spread.size * random.nextGaussian());
        double width = size * StrictMath.exp(spread.aspect * random.nextGaussian());
        double slant = spread.slant * random.nextGaussian();
        double turn = spread.turn * random.nextGaussian();
        return point -> {
            double x = point.x() - around.centreX();
            double y = point.y() - around.centreY();
            return new Point(around.centreX() + width * x + (slant - turn) * y, around.centreY() + size * y + turn * x);
        };
    }
}
