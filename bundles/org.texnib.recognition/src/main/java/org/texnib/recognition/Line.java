package org.texnib.recognition;

import java.util.List;

/**
 * One line of a {@link Page}. A fraction, a matrix and an operator with its limits each lie in one line.
 *
 * @param strokes ascending indices into the whole ink, as are those in the recognition
 * @param recognition has at least one reading
 */
public record Line(List<Integer> strokes, Recognition recognition) {
    /** Copies the strokes. */
    public Line {
        strokes = List.copyOf(strokes);
        if (recognition.isEmpty()) {
            throw new IllegalArgumentException("A line needs a reading");
        }
    }
}
