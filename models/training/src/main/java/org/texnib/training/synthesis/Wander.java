package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.PenPath;

/**
 * Changes the movement that made a glyph, and not the paper under it: the pen turns sooner or later, runs further or
 * stops short. So loops open and close and tails grow, which no bending of the picture does.
 *
 * @param amount the deviation of the heading in radians, and of the logarithm of the speed
 * @param tremor the same for the quick wobble of a mouse or a finger
 */
record Wander(double amount, double tremor, Dice dice) {
    private static final double POINTS_PER_SIDE = 14;
    private static final int MOST_POINTS = 60;

    /** In sides of the glyph: the lengths of path over which a change lasts. */
    private static final double SLOW = 0.7;

    private static final double QUICK = 0.16;

    /** Of the drift of a stroke's end, so that an o still closes, more or less. */
    private static final double CORRECTED = 0.5;

    Ink apply(Ink glyph) {
        double side = glyph.box().side();
        return new Ink(glyph.strokes().stream()
                .map(stroke -> stroke.box().side() > 0.2 * side ? moved(stroke, side) : stroke)
                .toList());
    }

    private Stroke moved(Stroke stroke, double side) {
        double length = PenPath.lengthOf(stroke) / side;
        int count = (int) Math.min(MOST_POINTS, 6 + length * POINTS_PER_SIDE);
        PenPath path = PenPath.of(stroke, count);
        // People keep a straight line straight.
        double bent = Math.min(1, 0.3 + 2 * Math.max(0, length * side / diagonal(stroke.box()) - 1));
        double[] turns = noise(count, length / SLOW, amount * bent);
        double[] wobbles = noise(count, length / QUICK, tremor);
        double[] speeds = noise(count, length / SLOW, 1.3 * amount);
        double[] x = new double[count];
        double[] y = new double[count];
        for (int i = 1; i < count; i++) {
            double dx = path.x()[i] - path.x()[i - 1];
            double dy = path.y()[i] - path.y()[i - 1];
            double along = Math.exp(speeds[i]);
            double across = turns[i] + wobbles[i];
            x[i] = x[i - 1] + (along - 1) * dx - along * across * dy;
            y[i] = y[i - 1] + (along - 1) * dy + along * across * dx;
        }
        List<Point> points = new ArrayList<>();
        int first = dice.chance(amount) ? dice.from(1, 2) : 0;
        int end = count - (dice.chance(amount) ? dice.from(1, 2) : 0);
        for (int i = first; i < end; i++) {
            double back = CORRECTED * i / (count - 1) + (1 - CORRECTED) / 2;
            points.add(new Point(path.x()[i] + x[i] - back * x[count - 1], path.y()[i] + y[i] - back * y[count - 1]));
        }
        return new Stroke(points);
    }

    /** Straight lines between so many random values. */
    private double[] noise(int count, double changes, double deviation) {
        double[] values = new double[count];
        double phase = dice.between(0, 1);
        double from = dice.normal(deviation);
        double to = dice.normal(deviation);
        for (int i = 0; i < count; i++) {
            for (phase += changes / count; phase > 1; phase--) {
                from = to;
                to = dice.normal(deviation);
            }
            values[i] = from + phase * (to - from);
        }
        return values;
    }

    private static double diagonal(Box box) {
        return Math.sqrt(box.width() * box.width() + box.height() * box.height());
    }
}
