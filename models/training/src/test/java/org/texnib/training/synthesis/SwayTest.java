package org.texnib.training.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

class SwayTest {
    @Test
    void aScriptMovesAsAWholeAndStaysAScript() {
        Ink ink = Ink.of(Stroke.of(0, 0, 10, 10), Stroke.of(12, -8, 18, -2), Stroke.of(18, -8, 12, -2));
        Layout truth = new Layout("e", List.of(0), Map.of(Relation.SUP, new Layout("x", List.of(1, 2), Map.of())));
        Dice dice = new Dice(1);
        for (int i = 0; i < 200; i++) {
            List<Stroke> strokes =
                    Sway.of(new Sample("", ink, truth), dice).ink().strokes();
            Box script = strokes.get(1).box();
            assertThat(strokes.get(0)).isEqualTo(ink.strokes().get(0));
            assertThat(script)
                    .isNotEqualTo(ink.strokes().get(1).box())
                    .isEqualTo(strokes.get(2).box());
            assertThat(script.centreY()).isCloseTo(-5, within(3.0));
        }
    }
}
