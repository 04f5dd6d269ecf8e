package org.texnib.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;

class WordsAndStructureTest {
    @Test
    void aWordBetweenFormulaeIsText() {
        assertThat(read(sentence(), Hints.NONE)).isEqualTo("x = 1 \\text{ and } b = 2");
    }

    @Test
    void aWordOffersOtherSpellingsAndTakesACorrection() {
        SymbolChoices word = Recognizer.standard().recognize(sentence()).choices().stream()
                .filter(choices -> choices.symbols().get(0).contains("and"))
                .findFirst()
                .orElseThrow();
        assertThat(word.symbols().get(1)).startsWith("\\text{");
        assertThat(read(
                        sentence(),
                        Hints.NONE.withCorrections(List.of(new Correction.Label(word.strokes(), "\\text{und}")))))
                .isEqualTo("x = 1 \\text{ und } b = 2");
    }

    @Test
    void lettersSideBySideStayAProduct() {
        assertThat(read(Handwriting.written("2abx+dx").ink(), Hints.NONE))
                .doesNotContain("\\text", "\\mathrm", "\\operatorname");
    }

    @Test
    void thePapersNameIsReadAsAWhole() {
        Ink ink = Handwriting.written("C").word("boundandout", 1, 7, 0.6).ink();
        assertThat(read(ink, Hints.NONE.withDocument(List.of(Latex.read("C_{\\mathrm{boundandout}} = 1")))))
                .isEqualTo("C_{\\mathrm{boundandout}}");
    }

    @Test
    void aNameAfterASubscriptDoesNotSwallowIt() {
        Ink ink = Handwriting.written("x")
                .word("n", 1, 7, 0.6)
                .word("bounded", 20, 0, 1)
                .ink();
        assertThat(read(ink, Hints.NONE.withDocument(List.of(Latex.read("\\text{bounded}")))))
                .startsWith("x_n")
                .contains("bounded");
    }

    @Test
    void aWideGapIsKept() {
        assertThat(read(
                        Handwriting.written("a=1")
                                .word("b", 25, 0, 1)
                                .then("=2")
                                .ink(),
                        Hints.NONE))
                .isEqualTo("a = 1 \\quad b = 2");
    }

    @Test
    void aScriptMayComeBeforeItsLetter() {
        assertThat(read(
                        new Handwriting()
                                .then("13", -3, 0.5)
                                .word("C", 1.5, 0, 1)
                                .ink(),
                        Hints.NONE))
                .isEqualTo("{}^{13}C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(0,1]", "[0,1)", "(0,1)", "[0,1]"})
    void aBracketIsNotNamedAfterItsPartner(String interval) {
        assertThat(read(Handwriting.written(interval).ink(), Hints.NONE)).isEqualTo(interval.replace(",", ", "));
    }

    @Test
    void aFrameIsRead() {
        List<Stroke> strokes = new ArrayList<>(Handwriting.written("x=2").ink().strokes());
        strokes.add(Stroke.of(
                -4, -4, -4, 5, -4, 14, -4, 14, 12, 14.2, 28, 14, 28, 14, 28, 5, 28, -4, 28, -4, 12, -4.2, -4, -4));
        assertThat(read(new Ink(strokes), Hints.NONE)).isEqualTo("\\boxed{x = 2}");
    }

    private static Ink sentence() {
        return Handwriting.written("x=1")
                .word("and", 11, 0, 1)
                .word("b", 11, 0, 1)
                .then("=2")
                .ink();
    }

    private static String read(Ink ink, Hints hints) {
        return Latex.write(Recognizer.standard().recognize(ink, hints).best().layout());
    }
}
