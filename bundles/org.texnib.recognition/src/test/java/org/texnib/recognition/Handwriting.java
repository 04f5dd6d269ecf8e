package org.texnib.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** A neat hand for tests. Glyphs are drawn in a square of 10, with the baseline at 10 and y pointing down. */
public final class Handwriting {
    private static final Map<Character, String> GLYPHS = Map.ofEntries(
            Map.entry('0', "3 0 1 1 0 5 1 9 3 10 5 9 6 5 5 1 3 0"),
            Map.entry('1', "1 2.5 3.5 0 3.5 0 3.5 0 3.5 10"),
            Map.entry('2', "0 2.5 1 0.5 3 0 5.5 1.5 5 4.5 0 10 0 10 0 10 6 10"),
            Map.entry('3', "0.5 1 3 0 5.5 1.5 5 3.5 2 5 2 5 5 5.5 6 8 3 10 0 9"),
            Map.entry('a', "5 5 3 4 0.5 5.5 0 8.5 2 10 4.5 8 5 4.5 5 4.5 5 8.5 6.5 10"),
            Map.entry('b', "0 0 0 5 0 10 0 10 0.5 6 3 4.5 5.5 6.5 4 9.5 0 10"),
            Map.entry('d', "5 5 3 4 0.5 5.5 0 8.5 2 10 4.5 8 5 0 5 0 5 0 5 8.5 6 10"),
            Map.entry('e', "0.5 7 3 6.8 5 5.5 3 4 0.5 5.5 0 8.5 2.5 10 5 9"),
            Map.entry('n', "0 4 0 10 0 10 0 10 0.5 6 3 4 5 5.5 5 10"),
            Map.entry('u', "0 4 0 8.5 2 10 4.5 8 5 4 5 4 5 4 5 8.5 6 10"),
            Map.entry('t', "2 0.5 2 8.5 3 10 4.5 9.5|0 4 4.5 4"),
            Map.entry('o', "3 4 0.5 5 0 8 2.5 10 5 8.5 5 5 3 4"),
            Map.entry('C', "7 1.5 4 0 0.5 2 0 7 3 10 7 9"),
            Map.entry('x', "0 4 6 10|6 4 0 10"),
            Map.entry('+', "0 6 6 6|3 3 3 9"),
            Map.entry('-', "0 6 6 6"),
            Map.entry('=', "0 4.5 6 4.5|0 7.5 6 7.5"),
            Map.entry('(', "3 -1 1 1.5 0 5 1 9 3 11.5"),
            Map.entry(')', "0 -1 2 1.5 3 5 2 9 0 11.5"),
            Map.entry('[', "2 -1 0 -1 0 -1 0 -1 0 11.5 0 11.5 0 11.5 2 11.5"),
            Map.entry(']', "0 -1 2 -1 2 -1 2 -1 2 11.5 2 11.5 2 11.5 0 11.5"),
            Map.entry('^', "0 2.5 2.5 0 2.5 0 2.5 0 5 2.5"),
            Map.entry(',', "1 9 0.9 10.5 0 12.5"),
            Map.entry('.', "0 10"));

    private final List<Stroke> strokes = new ArrayList<>();

    static Handwriting written(String text) {
        return new Handwriting().then(text);
    }

    /** More symbols on the line. */
    Handwriting then(String text) {
        return then(text, 0, 1);
    }

    /** More symbols after the rest, with their top at this level and in this size. */
    Handwriting then(String text, double top, double size) {
        for (char symbol : text.toCharArray()) {
            at(symbol, strokes.isEmpty() ? 0 : ink().box().right() + 2.5 * size, top, size, size);
        }
        return this;
    }

    /** Letters close together, after a blank of this width, on the line at this level and in this size. */
    public Handwriting word(String text, double blank, double top, double size) {
        for (int i = 0; i < text.length(); i++) {
            at(
                    text.charAt(i),
                    strokes.isEmpty() ? 0 : ink().box().right() + (i == 0 ? blank : 1.2 * size),
                    top,
                    size,
                    size);
        }
        return this;
    }

    Handwriting at(char symbol, double left, double top, double width, double height) {
        for (String path : GLYPHS.get(symbol).split("\\|")) {
            Stroke corners = Stroke.of(Arrays.stream(path.split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray());
            strokes.add(rounded(rounded(corners)).map(p -> new Point(left + width * p.x(), top + height * p.y())));
        }
        return this;
    }

    public Ink ink() {
        return new Ink(strokes);
    }

    /** Cuts each corner; a point given three times stays sharp. */
    private static Stroke rounded(Stroke stroke) {
        List<Point> old = stroke.points();
        List<Point> points = new ArrayList<>(List.of(old.get(0)));
        for (int i = 1; i < old.size(); i++) {
            Point a = old.get(i - 1);
            Point b = old.get(i);
            points.add(new Point(0.75 * a.x() + 0.25 * b.x(), 0.75 * a.y() + 0.25 * b.y()));
            points.add(new Point(0.25 * a.x() + 0.75 * b.x(), 0.25 * a.y() + 0.75 * b.y()));
        }
        points.add(old.get(old.size() - 1));
        return new Stroke(points);
    }
}
