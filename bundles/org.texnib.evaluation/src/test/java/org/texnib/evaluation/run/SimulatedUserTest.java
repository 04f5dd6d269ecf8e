package org.texnib.evaluation.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.evaluation.Written.layout;
import static org.texnib.evaluation.Written.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.texnib.editing.internal.correction.Sheet;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.draft.Layouts;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Line;
import org.texnib.recognition.Page;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

class SimulatedUserTest {
    private static final String STROKES = "0 1 2";
    private static final Sample TRUTH = sample("a^b c", STROKES);

    private final List<List<Correction>> asked = new ArrayList<>();

    /** Each string is what the panel shows after so many corrections, the best reading first. */
    private OptionalInt actions(String... shown) {
        Recognizer panel = (ink, hints) -> {
            asked.add(hints.corrections());
            List<Reading> readings =
                    List.of(shown[Math.min(shown.length - 1, hints.corrections().size())].split(";")).stream()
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
        assertThat(asked).endsWith(List.of(name, place));
        assertThat(actions("x^b c", "x^b c")).isEmpty();
    }

    private static List<Fault> faults(Sample sample, Layout reading) {
        Line line = new Line(
                Layouts.strokesOf(reading.nodes()), new Recognition(List.of(new Reading(reading, 0)), List.of()));
        return Faults.of(sample, new Sheet(Draft.of(sample.ink()), new Page(List.of(line), List.of())));
    }

    @Test
    void groupingIsMendedByLasso() {
        assertThat(faults(sample("x", "01"), layout(")(", "0 1")))
                .containsExactly(new Fault.Misread(List.of(0, 1), "x"));
        assertThat(faults(sample("13", "0 1"), layout("B", "01")))
                .first()
                .isEqualTo(new Fault.Misread(List.of(0), "1"));
    }

    @Test
    void functionInLettersLooksRight() {
        assertThat(faults(sample("\\sin x", "012 3"), layout("s i n x", "0 1 2 3")))
                .isEmpty();
    }

    @Test
    void symbolIsMovedIntoOrOutOfAScript() {
        assertThat(faults(sample("x^{2n}", STROKES), layout("x^2 n", STROKES)))
                .containsExactly(new Fault.Misplaced(List.of(2), Relation.SUP));
        assertThat(faults(sample("x^2 n", STROKES), layout("x^{2n}", STROKES)))
                .containsExactly(new Fault.Misplaced(List.of(2), Relation.RIGHT));
    }

    @Test
    void anAccentThatSwallowsAScriptIsOneFault() {
        assertThat(faults(sample("\\dot{r}_n", STROKES), layout("\\dot{r_n}", STROKES)))
                .containsExactly(new Fault.Miscovered(List.of(1)));
    }

    @Test
    void aTruthWithoutStrokesGetsThemFromTheReadingAndTheInk() {
        Ink ink = Ink.of(
                Stroke.of(0, 0, 15, 30, 30, 0),
                Stroke.of(50, 15, 80, 15),
                Stroke.of(65, 0, 65, 30),
                Stroke.of(100, 0, 100, 30));
        Sample unsegmented = new Sample("sum", ink, Latex.read("v + 1"));
        assertThat(faults(unsegmented, layout("u + 1", "0 12 3"))).containsExactly(new Fault.Misread(List.of(0), "v"));
        assertThat(faults(unsegmented, layout("v - 1 1", "0 1 2 3")))
                .containsExactly(new Fault.Misread(List.of(1, 2), "+"));
    }

    @Test
    void aStrokeThatHoldsTwoSymbolsIsCut() {
        Ink ink = Ink.of(Stroke.of(0, 0, 15, 30, 30, 0, 60, 0, 30, 30, 60, 30));
        assertThat(faults(new Sample("joined", ink, Latex.read("vz")), layout("M", "0")))
                .singleElement()
                .isInstanceOf(Fault.Joined.class);
    }
}
