package org.texnib.engines.alvaro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texnib.engines.alvaro.MixtureClassifier.Gaussian;
import org.texnib.engines.internal.EngineData;

class ModelsTest {
    private final Counts counts = new Counts(Map.of("+", new double[] {1, 7, 0, 0}, "-", new double[] {2, 0, 0, 0}));

    private static String shipped(String name) {
        return new String(EngineData.bytes(name), StandardCharsets.UTF_8);
    }

    @Test
    void durationsAndTerminalsAreSmoothedByAddingOne() {
        assertThat(Math.exp(counts.durationLogProb("+", 2))).isCloseTo(8 / 12.0, within(1e-12));
        assertThat(Math.exp(counts.durationLogProb("+", 4))).isCloseTo(1 / 12.0, within(1e-12));
        assertThat(Math.exp(counts.terminalLogProb("+"))).isCloseTo(9 / 12.0, within(1e-12));
        assertThat(Math.exp(counts.withEquiprobableTerminals().terminalLogProb("+")))
                .isCloseTo(0.5, within(1e-12));
    }

    @Test
    void posteriorFollowsBayesRuleAndStaysFiniteFarAway() {
        MixtureClassifier two = new MixtureClassifier(
                List.of(List.of(new Gaussian(new double[] {0, -1, 1})), List.of(new Gaussian(new double[] {0, 1, 1}))));
        assertThat(Math.exp(two.logPosterior(1, new double[] {0.5}))).isCloseTo(1 / (1 + Math.exp(-1)), within(1e-6));
        assertThat(two.logPosterior(0, new double[] {1e4})).isFinite().isLessThan(two.logPosterior(0, new double[] {1e3
        }));
    }

    @Test
    void symbolScoreIsEquationTenWithExponents() {
        Parameters parameters = new Parameters(parameter -> 1)
                .with(Parameter.ALPHA, 0.75)
                .with(Parameter.DURATION, 2)
                .with(Parameter.INSERTION, Math.log(0.1));
        SymbolFactors factors = new SymbolFactors(0, Math.log(0.5), 0.8, 0.4, Math.log(0.9), Math.log(0.2));
        assertThat(Math.exp(factors.logProb(parameters))).isCloseTo(0.5 * 0.7 * 0.81 * 0.2 * 0.1, within(1e-9));
    }

    @Test
    void shippedFilesAreWrittenAsTheyAreRead() {
        assertThat(Statistics.parse(shipped(Statistics.FILE)).text())
                .isEqualToNormalizingNewlines(shipped(Statistics.FILE));
        assertThat(Parameters.parse(shipped(Parameters.FILE)).text())
                .isEqualToNormalizingNewlines(shipped(Parameters.FILE));
    }

    @Test
    void mistakesAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Parameters.parse("texnib-alvaro 2\n"))
                .withMessageContaining("texnib-alvaro 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Parameters.parse("texnib-alvaro 1\nrule\tNaN\n"))
                .withMessageContaining("Line 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Parameters.parse("texnib-alvaro 1\nrule\t1\n"))
                .withMessageContaining("lacks 'segmentation'");
    }

    @Test
    void damagedParametersAreReadOrRefused() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            StringBuilder text = new StringBuilder(shipped(Parameters.FILE));
            text.setCharAt(random.nextInt(text.length()), "\t\n -e.9x".charAt(random.nextInt(8)));
            try {
                assertThat(Parameters.parse(text.toString()).get(Parameter.RULE))
                        .isFinite();
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageContaining("alvaro engine");
            }
        }
    }
}
