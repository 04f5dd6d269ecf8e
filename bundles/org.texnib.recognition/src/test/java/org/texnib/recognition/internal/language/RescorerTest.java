package org.texnib.recognition.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.latex.Latex;

class RescorerTest {
    private static final Models MODELS = Models.shipped();
    private static final LanguageModel MODEL = MODELS.language();

    @Test
    void itRemembersFurtherBackThanNGramsSee() {
        assertThat(gain("[a + b + c + d]")).isGreaterThan(gain("(a + b + c + d]") + 0.5);
    }

    @Test
    void aRareLetterIsExpectedOnceItHasBeenUsed() {
        assertThat(gain("f(\\zeta) = 1 + 2\\zeta") + gain("f(\\xi) = 1 + 2\\xi"))
                .isGreaterThan(gain("f(\\zeta) = 1 + 2\\xi") + gain("f(\\xi) = 1 + 2\\zeta") + 1);
    }

    @Test
    void itsProbabilitiesAddUpToOneBeyondAnyLengthThatItWasTrainedOn() {
        NeuralModel.Prefix[] prefix = {MODEL.neural().orElseThrow().beginning()};
        Cursor.read(Latex.read("\\frac{x_i^2}{\\taught} + ".repeat(12) + "1"), MODEL.tokens(), (before, token) -> {
            prefix[0] = prefix[0].upTo(before);
            assertThat(IntStream.range(0, MODEL.tokens().count())
                            .mapToDouble(prefix[0]::probability)
                            .sum())
                    .isCloseTo(1, within(1e-4));
        });
    }

    private static double gain(String latex) {
        Expectation expectation =
                new Expectation(MODEL, new DocumentModel(List.of(), MODEL.tokens()), MODELS.mixture());
        return new Rescorer(MODEL.neural().orElseThrow(), MODEL.tokens(), expectation).gain(Latex.read(latex));
    }
}
