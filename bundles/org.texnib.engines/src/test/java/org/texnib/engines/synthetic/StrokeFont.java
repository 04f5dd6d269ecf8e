package org.texnib.engines.synthetic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Glyphs as curves through a few points. The file's header has its notation. */
final class StrokeFont {
    /** The distance between the points of a stroke, where a capital is 10 high. */
    private static final double STEP = 0.7;

    private final Map<String, String> glyphs = new HashMap<>();

    StrokeFont(Path file) throws IOException {
        for (String line : Files.readAllLines(file)) {
            if (!line.startsWith("#")) {
                String[] parts = line.split(" ", 2);
                glyphs.put(parts[0], parts[1]);
            }
        }
    }

    Ink glyph(String symbol, double tremor, Random random) {
        return draw(Objects.requireNonNull(glyphs.get(symbol), symbol), tremor, random);
    }

    /** Strokes in the file's notation, with each given point astray by about the tremor. */
    static Ink draw(String notation, double tremor, Random random) {
        List<Stroke> strokes = new ArrayList<>();
        for (String stroke : notation.split("\\|")) {
            List<Point> path = new ArrayList<>();
            for (String piece : stroke.split(",")) {
                double[] numbers = Arrays.stream(piece.strip().split(" "))
                        .mapToDouble(number -> Double.parseDouble(number) + tremor * random.nextGaussian())
                        .toArray();
                List<Point> knots = new ArrayList<>(path.subList(Math.max(0, path.size() - 1), path.size()));
                knots.addAll(Stroke.of(numbers).points());
                addSpline(knots, path);
            }
            strokes.add(new Stroke(path));
        }
        return new Ink(strokes);
    }

    /** Catmull and Rom's. */
    private static void addSpline(List<Point> knots, List<Point> path) {
        for (int i = 0; i + 1 < knots.size(); i++) {
            Point a = knots.get(Math.max(0, i - 1));
            Point b = knots.get(i);
            Point c = knots.get(i + 1);
            Point d = knots.get(Math.min(knots.size() - 1, i + 2));
            int steps = (int) Math.ceil(b.distanceTo(c) / STEP);
            for (int step = path.isEmpty() ? 0 : 1; step <= steps; step++) {
                double t = (double) step / steps;
                path.add(new Point(spline(a.x(), b.x(), c.x(), d.x(), t), spline(a.y(), b.y(), c.y(), d.y(), t)));
            }
        }
    }

    private static double spline(double a, double b, double c, double d, double t) {
        return b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }
}
