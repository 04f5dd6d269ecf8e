package org.texnib.recognition.ink;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

/** Strokes in the order of writing. Everything else names a stroke by its index here. */
public record Ink(List<Stroke> strokes) {
    /** Copies the strokes; there may be none. */
    public Ink {
        strokes = List.copyOf(strokes);
    }

    public static Ink of(Stroke... strokes) {
        return new Ink(List.of(strokes));
    }

    public boolean isEmpty() {
        return strokes.isEmpty();
    }

    /** The smallest box around the strokes; a point at the origin if there are none. */
    public Box box() {
        return strokes.stream().map(Stroke::box).reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    }

    /** The strokes with these indices, in the order given. */
    public Ink select(Collection<Integer> indices) {
        return new Ink(indices.stream().map(strokes::get).toList());
    }

    /** This ink with every point moved. */
    public Ink map(UnaryOperator<Point> move) {
        return new Ink(strokes.stream().map(stroke -> stroke.map(move)).toList());
    }
}
