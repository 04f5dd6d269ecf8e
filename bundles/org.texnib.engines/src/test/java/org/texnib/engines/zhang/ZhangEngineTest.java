package org.texnib.engines.zhang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.engines.Sketches;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;

class ZhangEngineTest {
    @Test
    void readsAFractionWhoseBarWasWrittenAfterItsNumerator() {
        Ink ink = Ink.of(Stroke.of(10, 0, 10, 14), Stroke.of(0, 18, 20, 18), Stroke.of(5, 23, 15, 23, 9, 38));

        Sketches.assertReads(new ZhangEngine().recognize(ink).best().layout(), "\\frac{1}{7}");
    }

    @Test
    void offersChoicesForEachSymbol() {
        Recognition answer = new ZhangEngine().recognize(Sketches.onePlusSeven());

        assertThat(answer.choices())
                .extracting(SymbolChoices::strokes)
                .containsExactly(List.of(0), List.of(1, 2), List.of(3));
        assertThat(answer.choices()).allSatisfy(choices -> {
            assertThat(choices.confidence()).isBetween(0.0, 1.0);
            assertThat(choices.symbols()).hasSizeGreaterThan(1).allMatch(Labels::isSymbol);
        });
    }
}
