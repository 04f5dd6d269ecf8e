package org.texnib.editing.internal.change;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/**
 * Writes typeset symbols as strokes, so that new ink can be read among them. The recogniser is told their names, and
 * needs only their sizes and levels, so one shape serves all symbols of a kind.
 */
final class TidyHand {
    /** Strokes between bars, as x and y from 0 to 9. */
    private static final Map<String, String> SHAPES = Map.ofEntries(
            Map.entry("DIGIT", "02 20 50 81 83 55 09 99"),
            Map.entry("SMALL", "00 99 | 90 09"),
            Map.entry("ASCENDING", "00 09 15 44 74 96 88 59 19"),
            Map.entry("CAPITAL", "09 40 99 | 26 76"),
            Map.entry("DESCENDING", "00 03 25 55 83 90 86 68 39 08"),
            Map.entry("LONG", "90 70 51 45 39 | 03 83"),
            Map.entry("BINARY", "05 95 | 50 59"),
            Map.entry("-", "05 95"),
            Map.entry("RELATION", "00 90 | 09 99"),
            Map.entry("OPEN", "90 41 13 04 05 16 48 99"),
            Map.entry("CLOSE", "00 51 83 94 95 86 58 09"),
            Map.entry("FENCE", "50 59"),
            Map.entry("PUNCTUATION", "70 84 19"),
            Map.entry("LARGE", "90 00 54 09 99"),
            Map.entry("\\int", "90 70 61 54 38 29 09"),
            Map.entry("FUNCTION", "02 09 14 22 34 39 44 52 64 69 74 82 94 99"));

    private TidyHand() {}

    static List<Stroke> write(Symbol symbol, Box box) {
        String kind = symbol.latex().matches("[A-Z]|.math.*")
                ? "CAPITAL"
                : symbol.kind().name();
        String shape = Stream.of(symbol.latex(), symbol.role().name(), kind, "SMALL")
                .filter(SHAPES::containsKey)
                .findFirst()
                .orElseThrow();
        return Stream.of(SHAPES.get(shape).split(" \\| "))
                .map(stroke -> new Stroke(Stream.of(stroke.split(" "))
                        .map(point -> new Point(
                                box.left() + box.width() * (point.charAt(0) - '0') / 9,
                                box.top() + box.height() * (point.charAt(1) - '0') / 9))
                        .toList()))
                .map(stroke -> new Stroke(Geometry.steps(stroke, Math.max(0.1, Geometry.length(stroke) / 24))))
                .toList();
    }
}
