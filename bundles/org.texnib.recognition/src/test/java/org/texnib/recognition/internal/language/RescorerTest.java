package org.texnib.recognition.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.Reading;
import org.texnib.recognition.internal.Models;
import org.texnib.recognition.latex.Latex;

class RescorerTest {
    private static final Models MODELS = Models.shipped();

    /** They differ further from the bracket than n-grams see. */
    private static final String PAIRED = "[a + b + c + d]";

    private static final String UNPAIRED = "(a + b + c + d]";

    @Test
    void itRemembersTheWholeFormula() {
        assertThat(rescored(reading(UNPAIRED, 0), reading(PAIRED, -0.5))).startsWith(PAIRED);
    }

    @Test
    void clearInkIsLeftAlone() {
        assertThat(rescored(reading(UNPAIRED, 0), reading(PAIRED, -6))).startsWith(UNPAIRED);
    }

    @Test
    void readingsThatItSkipsStayBehindInTheirOrder() {
        assertThat(rescored(reading(UNPAIRED, 0), reading(PAIRED, -4.9), reading("y", -5.1), reading("x", -5.2)))
                .hasSize(4)
                .endsWith("y", "x");
    }

    private static Reading reading(String latex, double logProb) {
        return new Reading(Latex.read(latex), logProb);
    }

    private static List<String> rescored(Reading... readings) {
        LanguageModel model = MODELS.language();
        Expectation expectation = new Expectation(model, new Notation(List.of(), model.tokens()), MODELS.mixture());
        return new Rescorer(model.recurrent().orElseThrow(), model.tokens(), expectation)
                .rescored(List.of(readings)).stream()
                        .map(reading -> Latex.write(reading.layout()))
                        .toList();
    }
}
