package org.texnib.recognition.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;

class ProfileFormulaeTest {
    private static final Layout X = new Layout("x", List.of(0), Map.of());

    private final Random random = new Random(1);
    private final Profile taught = Profile.empty().with("y", scribble(2, 5));

    @Test
    void learningIsUndoneAndClearedApartFromTaughtSymbols() {
        Ink last = scribble(3, 20);
        Profile one = taught.withFormula(scribble(3, 20), X);
        Profile two = one.withFormula(last, X);
        assertThat(two.symbols()).containsExactly("y");
        assertThat(two.withoutFormula(last)).isEqualTo(one).isNotEqualTo(taught);
        assertThat(two.withoutFormulae()).isEqualTo(taught);
        assertThat(two.without("y").formulaCount()).isEqualTo(2);
        assertThat(two.without("y").isEmpty()).isFalse();
        assertThat(one.withAll(two)).isEqualTo(two);
    }

    @Test
    void inkThatIsAcceptedAgainKeepsItsLatestReading() {
        Ink ink = scribble(1, 9);
        Layout capital = new Layout("X", List.of(0), Map.of());
        assertThat(taught.withFormula(ink, X).withFormula(ink, capital).formulae())
                .map(Profile.Formula::layout)
                .containsExactly(capital);
    }

    @Test
    void layoutWithoutStrokesOfTheInkTeachesNothing() {
        assertThat(taught.withFormula(scribble(1, 9), Layout.of("x"))).isSameAs(taught);
        assertThat(taught.withFormula(Ink.of(), X)).isSameAs(taught);
    }

    @Test
    void sizeIsBounded() {
        Profile profile = taught;
        for (int i = 0; i < 210; i++) {
            profile = profile.withFormula(scribble(2, 5), X);
        }
        assertThat(profile.formulaCount()).isEqualTo(200);
        for (int i = 0; i < 3; i++) {
            profile = profile.withFormula(scribble(2000, 2), X);
        }
        assertThat(profile.formulaCount()).isEqualTo(2);
        Ink dense = Profile.empty()
                .withFormula(scribble(1, 5000), X)
                .formulae()
                .get(0)
                .ink();
        assertThat(dense.strokes().get(0).points()).hasSizeBetween(20, 48);
    }

    @Test
    void inkOfAnySizeIsKept() {
        for (Ink ink : List.of(
                new Ink(Collections.nCopies(3, Stroke.of(5, 5))),
                Ink.of(Stroke.of(-Double.MAX_VALUE, 0, Double.MAX_VALUE, 0)),
                Ink.of(Stroke.of(0, 0, 1e-300, 1e-300)))) {
            assertThat(taught.withFormula(ink, X).formulae().get(0).ink().box().side())
                    .isBetween(0.0, 100.0);
        }
    }

    private Ink scribble(int strokes, int points) {
        return new Ink(random.ints(strokes)
                .mapToObj(i -> Stroke.of(random.doubles(2L * points).toArray()))
                .toList());
    }
}
