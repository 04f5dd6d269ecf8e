package org.texnib.recognition.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.internal.resources.ShippedData;

class RepetitionTest {
    private static final Mixture MIXTURE = Mixture.parse(ShippedData.text("mixture.properties"));
    private static final double ALIKE = 0.92;
    private static final double UNLIKE = 0.4;

    @Test
    void aNameGainsWhereItsGlyphLooksAsBeforeAndLosesWhereItDoesNot() {
        assertThat(gain("z", 0, "z", ALIKE)).isGreaterThan(1);
        assertThat(gain("2", 0, "2", UNLIKE)).isLessThan(-1);
    }

    @Test
    void otherNamesAndSignsThatEveryoneDrawsAlikeGainNothing() {
        assertThat(gain("2", 1, "z", ALIKE)).isZero();
        assertThat(gain("-", 1, "-", ALIKE)).isZero();
    }

    @Test
    void onlyLettersAreExpectedBackAndOnlyInAFormulaThatMakesSense() {
        assertThat(gain("z", 1, "z", ALIKE) - gain("z", 0, "z", ALIKE))
                .isCloseTo(MIXTURE.of(Mixture.Weight.REPEAT), within(1e-9));
        assertThat(gain("2", 1, "2", ALIKE)).isEqualTo(gain("2", 0, "2", ALIKE));
    }

    @Test
    void theGainRisesWithLikenessButNeverOutweighsClearInk() {
        double[] gains = IntStream.rangeClosed(-100, 100)
                .mapToDouble(percent -> gain("x", 0, "x", percent / 100.0))
                .toArray();
        assertThat(gains).isSorted();
        assertThat(gains[0]).isGreaterThan(-5);
        assertThat(gains[gains.length - 1]).isLessThan(5);
    }

    private static double gain(String symbol, double sense, String earlier, double likeness) {
        return new Repetition((one, other) -> likeness, MIXTURE)
                .gain(choice(1, symbol), new Choice[] {choice(0, earlier)}, sense);
    }

    private static Choice choice(int stroke, String symbol) {
        return new Choice(
                StrokeSet.of(stroke), new Candidate(symbol, Symbols.standard().role(symbol), 0));
    }
}
