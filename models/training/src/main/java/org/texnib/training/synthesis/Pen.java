package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.texnib.evaluation.truth.Distortions;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.PenPath;

/** What the device and the writer's haste do to a whole expression. */
record Pen(Dice dice) {
    Sample roughen(Sample sample) {
        double stretch = dice.factor(0.13);
        double slant = dice.normal(0.11);
        double slope = dice.normal(dice.chance(0.25) ? 0.08 : 0.025);
        Ink ink = sample.ink().map(p -> new Point(stretch * p.x() + slant * p.y(), p.y() + slope * p.x()));
        double[] sides =
                ink.strokes().stream().mapToDouble(s -> s.box().side()).sorted().toArray();
        double unit = sides[sides.length * 2 / 3];
        double hooks = dice.chance(0.2) ? dice.between(0.1, 0.6) : 0;
        double haste = dice.chance(0.2) ? dice.between(0.2, 0.6) : 0;
        // A mouse gives whole pixels, and few of them.
        boolean coarse = unit > 0 && dice.chance(0.22);
        double pixels = dice.between(18, 60) / unit;
        int points = dice.among(List.of(6, 7, 8, 8, 9, 10, 12, 15));
        List<Stroke> strokes = new ArrayList<>();
        for (Stroke original : ink.strokes()) {
            Stroke stroke = haste > 0 ? rounded(original, haste) : original;
            stroke = dice.chance(hooks)
                    ? hooked(stroke, Math.min(unit, stroke.box().side()))
                    : stroke;
            stroke = dice.chance(0.03) ? reversed(stroke) : stroke;
            stroke = dice.chance(0.015) ? retraced(stroke) : stroke;
            strokes.add(
                    coarse
                            ? Distortions.thinned(stroke, points)
                                    .map(p -> new Point(Math.rint(p.x() * pixels), Math.rint(p.y() * pixels)))
                            : stroke);
        }
        Sample rough = new Sample(sample.name(), new Ink(strokes), sample.truth());
        if (dice.chance(0.06)) {
            return Distortions.shuffle(rough, dice.fork());
        }
        return dice.chance(0.12) ? Distortions.symbolLast(rough, dice.fork()) : rough;
    }

    /** A fast pen lags behind the hand and cuts corners. */
    private static Stroke rounded(Stroke stroke, double lag) {
        PenPath path = PenPath.of(stroke, 28);
        List<Point> points = new ArrayList<>(List.of(new Point(path.x()[0], path.y()[0])));
        for (int i = 1; i < path.x().length + 2; i++) {
            int k = Math.min(i, path.x().length - 1);
            Point last = points.get(i - 1);
            points.add(new Point(lag * last.x() + (1 - lag) * path.x()[k], lag * last.y() + (1 - lag) * path.y()[k]));
        }
        return new Stroke(points);
    }

    /** On glass the pen slides as it lands or lifts. */
    private Stroke hooked(Stroke stroke, double size) {
        List<Point> points = new ArrayList<>(stroke.points());
        boolean landing = dice.chance(0.5);
        Point end = points.get(landing ? 0 : points.size() - 1);
        points.add(
                landing ? 0 : points.size(),
                new Point(end.x() + dice.normal(0.08 * size), end.y() + dice.normal(0.08 * size)));
        return new Stroke(points);
    }

    /** The pen runs back along the start of the stroke, or its end. */
    private Stroke retraced(Stroke stroke) {
        int count = stroke.points().size();
        int length = Math.max(1, (int) (count * dice.between(0.05, 0.35)));
        return dice.chance(0.6)
                ? Shapes.joined(reversed(new Stroke(stroke.points().subList(0, length))), stroke)
                : Shapes.joined(stroke, reversed(new Stroke(stroke.points().subList(count - length, count))));
    }

    private static Stroke reversed(Stroke stroke) {
        List<Point> points = new ArrayList<>(stroke.points());
        Collections.reverse(points);
        return new Stroke(points);
    }
}
