package org.texnib.training.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

class WanderTest {
    private static final Point CENTRE = new Point(0, 0);
    private static final Stroke DOT = new Stroke(List.of(CENTRE));
    private static final Stroke RING = new Stroke(IntStream.rangeClosed(0, 100)
            .mapToObj(i -> new Point(Math.cos(i * Math.PI / 50), Math.sin(i * Math.PI / 50)))
            .toList());
    private static final Ink GLYPH = new Ink(List.of(RING, DOT));

    private final Dice dice = new Dice(1);

    @Test
    void aSteadyHandKeepsToThePath() {
        assertThat(new Wander(0, 0, dice).apply(GLYPH).strokes().get(0).points())
                .allSatisfy(point -> assertThat(point.distanceTo(CENTRE)).isCloseTo(1, within(0.001)));
    }

    @Test
    void aRingChangesButStaysRoundItsDot() {
        for (int i = 0; i < 200; i++) {
            List<Stroke> strokes = new Wander(0.15, 0.1, dice).apply(GLYPH).strokes();
            assertThat(strokes.get(1)).isEqualTo(DOT);
            assertThat(strokes.get(0).points().stream().map(CENTRE::distanceTo).toList())
                    .allMatch(radius -> radius > 0.2 && radius < 2)
                    .anyMatch(radius -> Math.abs(radius - 1) > 0.02);
        }
    }
}
