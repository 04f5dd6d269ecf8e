package org.texnib.evaluation.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texnib.evaluation.Written.layout;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerformanceIndexTest {
    private static final String STROKES = "0 1 2 3 4 5 6 7 8 9";

    @ParameterizedTest
    @CsvSource({"a+b, 1", "a^2+b^2, 2", "\\hat{x}_i y, 3", "\\frac{a^2}{b}, 4", "\\sqrt{x}, 1"})
    void complexityCountsLines(String latex, int lines) {
        assertThat(new Levels(layout(latex, STROKES)).complexity()).isEqualTo(lines);
    }

    @Test
    void levelsRiseUpwardFromTheBaseline() {
        Levels levels = new Levels(layout("e^{x^2}+a_i", STROKES));

        assertThat(IntStream.range(0, 6).map(levels::level)).containsExactly(0, 1, 2, 0, 0, -1);
    }

    /** The denominator of equation 12 is 3 symbols, plus 1 + 1/2 + 1/3 for their levels. */
    @ParameterizedTest
    @CsvSource({"e^{x^2}, 0", "e^{y^2}, 1", "e^{x2}, 0.33333", "ex^2, 0.83333", "cx2, 1.83333"})
    void errorsWeighLessAwayFromTheBaseline(String answer, double numerator) {
        assertThat(PerformanceIndex.of(layout("e^{x^2}", STROKES), layout(answer, STROKES)))
                .isCloseTo(1 - numerator / (3 + 1 + 1.0 / 2 + 1.0 / 3), within(1e-5));
    }
}
