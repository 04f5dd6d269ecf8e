package org.texnib.training.garain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texnib.engines.garain.Regression;

class RegressionFitTest {
    @Test
    void recoversTheOddsThatMadeTheCases() {
        Random random = new Random(1);
        RegressionFit fit = new RegressionFit(2);
        for (int i = 0; i < 5000; i++) {
            double x = random.nextGaussian();
            boolean marked = random.nextBoolean();
            double odds = Math.exp(2 * x - (marked ? 1 : 0));
            fit.add(
                    new Regression.Evidence(new double[] {x}, marked ? List.of("marked") : List.of()),
                    random.nextDouble() < odds / (1 + odds) ? 1 : 0);
        }
        Regression regression = fit.fit(random);

        assertThat(regression.slopes()[0][0]).isCloseTo(2, within(0.2f));
        assertThat(regression.effects().get("marked")[0]).isCloseTo(-1, within(0.2f));
    }
}
