package org.texnib.recognition.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

class SparseInkTest {
    @Test
    void anOctagonBecomesNearlyItsCircle() {
        Stroke rounded = SparseInk.rounded(circle(8)).strokes().get(0);
        // The middle of an octagon's side is at 0.92.
        assertThat(rounded.points().subList(4, 28))
                .allSatisfy(p -> assertThat(p.distanceTo(new Point(0, 0))).isBetween(0.98, 1.01));
    }

    @Test
    void aShortStepBetweenLongOnesDoesNotTurnBack() {
        Ink line = Ink.of(Stroke.of(0, 0, 40, 0, 41, 0, 80, 0));
        assertThat(SparseInk.rounded(line).strokes().get(0).points())
                .extracting(Point::x)
                .hasSize(13)
                .isSorted();
    }

    @Test
    void denseInkAndDotsStayAsTheyAre() {
        assertThat(SparseInk.rounded(circle(40))).isEqualTo(circle(40));
        assertThat(SparseInk.rounded(Ink.of(Stroke.of(1, 2, 1, 2)))).isEqualTo(Ink.of(Stroke.of(1, 2)));
    }

    private static Ink circle(int sides) {
        return Ink.of(new Stroke(IntStream.rangeClosed(0, sides)
                .mapToObj(i -> new Point(Math.cos(2 * Math.PI * i / sides), Math.sin(2 * Math.PI * i / sides)))
                .toList()));
    }
}
