package org.texnib.evaluation.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntervalTest {
    @Test
    void bootstrapOfAShareAgreesWithTheNormalInterval() {
        Interval interval = Interval.bootstrap(
                IntStream.range(0, 1000).mapToDouble(i -> i < 700 ? 1 : 0).toArray());

        double margin = 1.96 * Math.sqrt(0.7 * 0.3 / 1000);
        assertThat(interval.mean()).isEqualTo(0.7);
        assertThat(interval.low()).isCloseTo(0.7 - margin, within(0.003));
        assertThat(interval.high()).isCloseTo(0.7 + margin, within(0.003));
    }

    @Test
    void percentileIsByNearestRank() {
        double[] values = IntStream.range(0, 20).mapToDouble(i -> 20 - i).toArray();

        assertThat(Interval.percentile(values, 50)).isEqualTo(10);
        assertThat(Interval.percentile(values, 95)).isEqualTo(19);
    }
}
