package org.texnib.recognition.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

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
        assertThat(gain("z", "z", ALIKE)).isGreaterThan(1);
        assertThat(gain("2", "2", UNLIKE)).isLessThan(-1);
    }

    @Test
    void otherNamesAndSignsThatEveryoneDrawsAlikeGainNothing() {
        assertThat(gain("2", "z", ALIKE)).isZero();
        assertThat(gain("-", "-", ALIKE)).isZero();
    }

    @Test
    void theGainRisesWithLikenessButNeverOutweighsClearInk() {
        double[] gains = IntStream.rangeClosed(-100, 100)
                .mapToDouble(percent -> gain("x", "x", percent / 100.0))
                .toArray();
        assertThat(gains).isSorted();
        assertThat(gains[0]).isGreaterThan(-5);
        assertThat(gains[gains.length - 1]).isLessThan(5);
    }

    private static double gain(String symbol, String earlier, double likeness) {
        return new Repetition((one, other) -> likeness, MIXTURE)
                .gain(choice(1, symbol), new Choice[] {choice(0, earlier)});
    }

    private static Choice choice(int stroke, String symbol) {
        return new Choice(
                StrokeSet.of(stroke), new Candidate(symbol, Symbols.standard().role(symbol), 0));
    }
}
