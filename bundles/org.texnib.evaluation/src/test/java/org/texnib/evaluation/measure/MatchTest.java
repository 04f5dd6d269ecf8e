package org.texnib.evaluation.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.evaluation.truth.Alphabet;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

class MatchTest {
    @ParameterizedTest
    @CsvSource({
        "x^2_i, x _ { i } ^ { 2 }",
        "\\sqrt[3]{\\frac12}, \\sqrt [ 3 ] { \\frac { 1 } { 2 } }",
        "\\sin\\hat x, s i n \\hat { x }",
        "\\mathbb{R}\\dots, \\mathbb{R} . . .",
        "\\begin{pmatrix}a&b\\\\c&d\\end{pmatrix}, ( \\begin{matrix} a & b \\\\ c & d \\end{matrix} )"
    })
    void tokensAreThoseOfMathWriting(String latex, String tokens) {
        assertThat(Match.tokens(Latex.read(latex))).containsExactly(tokens.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"x^2_i, x_{i}^{2}, 0", "\\left(a\\le b\\right), (a\\leq b), 0", "x+y, x-y, 1", "x^2, x2, 3"})
    void errorsAreEditsOfTokens(String truth, String answer, int errors) {
        assertThat(Match.tokenErrors(Latex.read(truth), Latex.read(answer))).isEqualTo(errors);
        assertThat(Match.same(Latex.read(truth), Latex.read(answer))).isEqualTo(errors == 0);
    }

    @Test
    void onlyCrohmeTakesAProductDotForAPoint() {
        Layout truth = Latex.read("\\frac{2.3}{a^b_c}");
        Layout answer = Latex.read("\\frac{2\\cdot 3}{a^b_c}");
        Sample crohme = new Sample("", Ink.of(), truth, Alphabet.CROHME);

        assertThat(Match.same(crohme, answer)).isTrue();
        assertThat(Match.tokens(answer, Alphabet.CROHME)).isEqualTo(Match.tokens(truth));
        assertThat(Match.tokenErrors(new Sample("", Ink.of(), truth), answer)).isOne();
    }

    @Test
    void editsNameWhatWasConfused() {
        assertThat(Edit.between(List.of("a", "x", "b", "c", "d"), List.of("X", "b", "c", "d", "e")))
                .containsExactly(new Edit("a", ""), new Edit("x", "X"), new Edit("", "e"));
    }
}
