package org.texnib.recognition.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;

class ProfileTest {
    private static Ink sample(int number) {
        return Ink.of(Stroke.of(0, 0, 10, number));
    }

    @Test
    void teachingLeavesTheOldProfileAsItWas() {
        Profile one = Profile.empty().with("\\R", sample(1));
        Profile two = one.with("\\R", sample(2)).with("a", sample(3));
        assertThat(Profile.empty().isEmpty()).isTrue();
        assertThat(one.samples("\\R")).containsExactly(sample(1));
        assertThat(two.samples("\\R")).containsExactly(sample(1), sample(2));
        assertThat(two.symbols()).containsExactly("\\R", "a");
    }

    @Test
    void oldestSampleMakesRoom() {
        Profile profile = Profile.empty();
        for (int i = 0; i <= Profile.MOST_SAMPLES; i++) {
            profile = profile.with("x", sample(i));
        }
        assertThat(profile.samples("x"))
                .hasSize(Profile.MOST_SAMPLES)
                .startsWith(sample(1))
                .endsWith(sample(Profile.MOST_SAMPLES));
    }

    @Test
    void correctingTheSameInkAgainTakesTheFirstLessonBack() {
        Profile profile = Profile.empty().with("v", sample(1)).with("\\nu", sample(1));
        assertThat(profile.symbols()).containsExactly("\\nu");
    }

    @Test
    void importingTwiceAddsNothing() {
        Profile other = Profile.empty().with("x", sample(1)).with("y", sample(2));
        Profile merged = Profile.empty().with("x", sample(3)).withAll(other);
        assertThat(merged.samples("x")).containsExactly(sample(3), sample(1));
        assertThat(merged.withAll(other)).isEqualTo(merged);
    }

    @Test
    void symbolGoesWithItsLastSample() {
        Profile profile = Profile.empty().with("\\le", sample(1)).with("\\leq", sample(2));
        assertThat(profile.without("\\leq", sample(1)).samples("\\le")).containsExactly(sample(2));
        assertThat(profile.without("\\leq", sample(1)).without("\\leq", sample(2)))
                .isEqualTo(profile.without("\\le"))
                .isEqualTo(Profile.empty());
    }

    @Test
    void sampleMustBeOneSymbol() {
        Ink formula = new Ink(Collections.nCopies(13, Stroke.of(0, 0)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Profile.empty().with("x", Ink.of()))
                .withMessageContaining("no ink");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Profile.empty().with("x", formula))
                .withMessageContaining("13 strokes");
    }

    @ParameterizedTest
    @CsvSource({"$\\le$,\\leq", "' $ \\R $ ',\\R", "α,\\alpha", "\\(\\R\\),\\R", "\\bar,\\overline", "\\$,\\$"})
    void spellingsOfOneSymbolShareAName(String typed, String name) {
        assertThat(Profile.symbolFor(typed)).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\R",
                "\\mathfrak{g}",
                "\\operatorname{Tr}",
                "\\not\\equiv",
                "{\\R^n}",
                "\\frac12",
                "\\frac",
                "@",
                "\\leftthreetimes",
                "\\endo",
                "\\overset{!}{=}"
            })
    void anyMacroThatStandsAloneIsTaken(String macro) {
        assertThat(Profile.symbolFor(macro)).isEqualTo(macro);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "\\mathbf{x",
                "}{",
                "x%",
                "a$b",
                "a&b",
                "a#1",
                "a\\",
                "a\\\\b",
                "\\left(",
                "\\end{document}",
                "\\input{x}",
                "\\def\\x{}",
                "\\)",
                "x^2",
                "f'",
                "{x^}",
                "{^^25}",
                "\\mathbf",
                "\\dfrac{a}",
                "a\nb",
                "\\iffalse",
                "क",
                "{}"
            })
    void whatCouldBreakADocumentIsRefused(String macro) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Profile.empty().with(macro, sample(1)))
                .withMessageEndingWith(".");
    }
}
