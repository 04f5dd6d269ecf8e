package org.texnib.recognition.internal.classifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Symbols drawn with ruler and compass, about 30 high. */
public final class Drawings {
    public static final Ink PLUS = Ink.of(Stroke.of(0, 15, 30, 15), Stroke.of(15, 0, 15, 30));
    public static final Ink EQUALS = Ink.of(Stroke.of(0, 10, 30, 10), Stroke.of(0, 20, 30, 20));
    public static final Ink FOUR = Ink.of(Stroke.of(12, 0, 0, 20, 22, 20), Stroke.of(15, 6, 15, 32));
    public static final Ink SEVEN = Ink.of(Stroke.of(0, 0, 20, 0, 7, 32), Stroke.of(5, 16, 22, 16));
    public static final Ink RING = Ink.of(arc(-90, -450));
    public static final Ink OPLUS = Ink.of(arc(-90, -450), Stroke.of(0, 15, 30, 15), Stroke.of(15, 0, 15, 30));
    public static final Ink BOXTIMES = Ink.of(
            Stroke.of(0, 0, 0, 30, 30, 30),
            Stroke.of(0, 0, 30, 0, 30, 30),
            Stroke.of(0, 0, 30, 30),
            Stroke.of(30, 0, 0, 30));

    /** No one else writes a 7 like this. */
    public static final Ink HOURGLASS = Ink.of(Stroke.of(0, 0, 20, 0, 0, 32, 20, 32, 0, 0));

    private Drawings() {}

    /** The same drawing by an unsteady hand. */
    public static Ink shaky(Ink ink, long seed) {
        Random random = new Random(seed);
        double slant = random.nextGaussian() * 0.05;
        return ink.map(p ->
                new Point(p.x() + slant * (p.y() - 15) + random.nextDouble() - 0.5, p.y() + random.nextDouble() - 0.5));
    }

    /** The drawings from left to right. */
    public static Ink row(Ink... drawings) {
        List<Stroke> strokes = new ArrayList<>();
        double left = 0;
        for (Ink drawing : drawings) {
            double shift = left - drawing.box().left();
            strokes.addAll(drawing.map(p -> new Point(p.x() + shift, p.y())).strokes());
            left += drawing.box().width() + 14;
        }
        return new Ink(strokes);
    }

    private static Stroke arc(int fromDegrees, int toDegrees) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i <= 20; i++) {
            double angle = Math.toRadians(fromDegrees + (toDegrees - fromDegrees) * i / 20.0);
            points.add(new Point(15 + 15 * StrictMath.cos(angle), 15 + 15 * StrictMath.sin(angle)));
        }
        return new Stroke(points);
    }
}
