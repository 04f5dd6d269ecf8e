package org.texnib.engines.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.Correction;

class GivenTest {
    @Test
    void laterCorrectionHolds() {
        Given given = new Given(
                List.of(
                        new Correction.Label(List.of(1, 0), "x"),
                        new Correction.Label(List.of(2, 1), "\\le"),
                        new Correction.Join(List.of(1, 2)),
                        new Correction.Join(List.of(3, 4)),
                        new Correction.Split(List.of(3), List.of(4))),
                5);

        assertThat(given.free()).containsExactly(0, 3, 4);
        assertThat(given.label(List.of(1, 2))).contains("\\leq");
        assertThat(given.allows(List.of(3, 4))).isFalse();
    }

    @Test
    void givenFractionBarIsOnlyABar() {
        assertThat(new Given(List.of(new Correction.Label(List.of(0), "\\frac")), 1).label(List.of(0)))
                .contains("-");
    }
}
