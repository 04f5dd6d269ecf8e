package org.texnib.evaluation.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.evaluation.Written.layout;
import static org.texnib.evaluation.Written.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.layout.Relation;

class SimulatedUserTest {
    private static final String STROKES = "0 1 2";
    private static final Sample TRUTH = sample("a^b c", STROKES);

    private final List<List<Correction>> asked = new ArrayList<>();

    /** Each string is what the panel shows after so many corrections, the best reading first. */
    private OptionalInt actions(String... shown) {
        Recognizer panel = (ink, hints) -> {
            asked.add(hints.corrections());
            List<Reading> readings = List.of(shown[hints.corrections().size()].split(";")).stream()
                    .map(latex -> new Reading(layout(latex, STROKES), 0))
                    .toList();
            return new Recognition(readings, List.of());
        };
        return new SimulatedUser(panel, Hints.NONE).actions(Trial.run(panel, Hints.NONE, TRUTH), 2);
    }

    @Test
    void pickingAReadingIsAnAction() {
        assertThat(actions("a^b c")).hasValue(0);
        assertThat(actions("abc;a^b c")).hasValue(1);
        assertThat(actions("xbc", "abc;a^b c")).hasValue(2);
        assertThat(actions("xyz", "ayz", "abz;a^b c")).isEmpty();
    }

    @Test
    void eachActionIsTriedOnceAndStays() {
        Correction name = new Correction.Label(List.of(0), "a");
        Correction place = new Correction.Relate(List.of(1), Relation.SUP);

        assertThat(actions("x_b c", "a_b c", "a^b c")).hasValue(2);
        assertThat(asked).containsExactly(List.of(), List.of(name), List.of(name, place));
    }

    @Test
    void groupingIsMendedByLasso() {
        assertThat(SimulatedUser.faults(sample("x", "01"), layout(")(", "0 1")))
                .containsExactly(new Correction.Join(List.of(0, 1)));
        assertThat(SimulatedUser.faults(sample("13", "0 1"), layout("B", "01")))
                .first()
                .isEqualTo(new Correction.Split(List.of(0), List.of(1)));
    }

    @Test
    void functionInLettersLooksRight() {
        assertThat(SimulatedUser.faults(sample("\\sin x", "012 3"), layout("s i n x", "0 1 2 3")))
                .isEmpty();
    }

    @Test
    void symbolIsMovedIntoOrOutOfAScriptAsThePanelDoesIt() {
        assertThat(SimulatedUser.faults(sample("x^{2n}", STROKES), layout("x^2 n", STROKES)))
                .containsExactly(new Correction.Attach(List.of(2), Relation.RIGHT, List.of(1)));
        assertThat(SimulatedUser.faults(sample("x^2 n", STROKES), layout("x^{2n}", STROKES)))
                .containsExactly(new Correction.Attach(List.of(2), Relation.RIGHT, List.of(0)));
    }
}
