package org.texnib.training.zhang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LocalCtcTest {
    @Test
    void threePointsHaveTheSixPathsOfFigure13() {
        float[][] points = {{0.5f, 0.2f, 0.3f}, {0.1f, 0.3f, 0.6f}, {0.7f, 0.1f, 0.2f}};
        double likelihood = Stream.of("ccc", "cc-", "c--", "--c", "-cc", "-c-")
                .mapToDouble(path -> probability(points, path))
                .sum();

        assertThat(LocalCtc.lossAndErrors(points, 0, 3, 0)).isCloseTo(-Math.log(likelihood), within(1e-6));
    }

    @Test
    void pointsOutsideTheSequencePlayNoPart() {
        float[][] points = {{0.9f, 0.1f}, {0.25f, 0.75f}, {0.9f, 0.1f}};

        assertThat(LocalCtc.lossAndErrors(points, 1, 2, 0)).isCloseTo(Math.log(4), within(1e-6));
        assertThat(points).isDeepEqualTo(new float[][] {{0.9f, 0.1f}, {-0.75f, 0.75f}, {0.9f, 0.1f}});
    }

    @Test
    void aHopelessSequenceHasAFiniteLoss() {
        float[][] points = new float[20][];
        Arrays.setAll(points, i -> new float[] {0, 1, 0});

        assertThat(LocalCtc.lossAndErrors(points, 0, 20, 0)).isFinite();
        assertThat(points[7][0] + points[7][2]).isCloseTo(-1, within(1e-6f));
    }

    private static double probability(float[][] points, String path) {
        double product = 1;
        for (int t = 0; t < points.length; t++) {
            product *= points[t][path.charAt(t) == 'c' ? 0 : 2];
        }
        return product;
    }
}
