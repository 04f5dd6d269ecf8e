package org.texnib.recognition.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.recognition.latex.Latex;

class IdiomsTest {
    @ParameterizedTest
    @ValueSource(strings = {"[a, b)", "x \\in (0, n + 1]", "\\triangle PQR = 1"})
    void theseGain(String latex) {
        assertThat(Idioms.gain(Latex.read(latex))).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a, b)", "[a, b]", "(a + b]", "(a, b, c]", "[f(a, b)]", "\\triangle PV", "\\Delta PQR"})
    void theseDoNot(String latex) {
        assertThat(Idioms.gain(Latex.read(latex))).isZero();
    }
}
