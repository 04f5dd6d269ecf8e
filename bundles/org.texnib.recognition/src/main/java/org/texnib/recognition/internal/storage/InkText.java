package org.texnib.recognition.internal.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Ink on one line, without loss: {@code 0 0,10 10;0 10,10 0} is a cross. */
public final class InkText {
    private static final int LONGEST_QUOTE = 30;

    private InkText() {}

    /** The text, which is empty for empty ink. */
    public static String write(Ink ink) {
        StringJoiner strokes = new StringJoiner(";");
        for (Stroke stroke : ink.strokes()) {
            StringJoiner points = new StringJoiner(",");
            stroke.points().forEach(point -> points.add(number(point.x()) + " " + number(point.y())));
            strokes.add(points.toString());
        }
        return strokes.toString();
    }

    /**
     * The ink of such a text.
     *
     * @throws IllegalArgumentException naming the first thing that is not a point
     */
    public static Ink read(String text) {
        List<Stroke> strokes = new ArrayList<>();
        for (String stroke : text.isBlank() ? new String[0] : text.split(";", -1)) {
            List<Point> points = new ArrayList<>();
            for (String point : stroke.split(",", -1)) {
                points.add(point(point.strip()));
            }
            strokes.add(new Stroke(points));
        }
        return new Ink(strokes);
    }

    private static Point point(String text) {
        int space = text.indexOf(' ');
        try {
            return new Point(
                    Double.parseDouble(text.substring(0, Math.max(space, 0))),
                    Double.parseDouble(text.substring(space + 1)));
        } catch (IllegalArgumentException e) {
            String quoted = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
            throw new IllegalArgumentException("\"" + quoted + "\" is not a point, which is two numbers", e);
        }
    }

    private static String number(double value) {
        String text = Double.toString(value);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
