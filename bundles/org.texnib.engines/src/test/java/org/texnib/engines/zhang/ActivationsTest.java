package org.texnib.engines.zhang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ActivationsTest {
    @Test
    void bothAreWithinAThousandthOfTheRealFunctions() {
        for (float size = 0.01f; size < 10_000; size *= 1.1f) {
            float[] tangents = {size, -size};
            float[] sigmoids = tangents.clone();
            Activations.tanh(tangents, 2);
            Activations.sigmoid(sigmoids, 2);

            float tangent = (float) Math.tanh(size);
            float sigmoid = (float) (1 / (1 + Math.exp(-size)));
            assertThat(tangents).containsExactly(new float[] {tangent, -tangent}, within(1e-3f));
            assertThat(sigmoids).containsExactly(new float[] {sigmoid, 1 - sigmoid}, within(1e-3f));
        }
    }
}
