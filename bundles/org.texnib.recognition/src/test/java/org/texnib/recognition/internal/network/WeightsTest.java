package org.texnib.recognition.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.internal.Damage;

class WeightsTest {
    private final float[] values = {1, -2, 0.001f, 0, 3, 0.5f};
    private final Weights weights = new Weights(
            List.of("\\alpha", "β"),
            Map.of("layer", new Matrix(3, 2, values), "layer.bias", new Matrix(1, 2, new float[] {10, 20})));

    @Test
    void readsWhatItWrote() {
        Weights read = Weights.parse(weights.toBytes());
        assertThat(read.labels()).containsExactly("\\alpha", "β");
        assertThat(read.matrix("layer").values()).containsExactly(values, within(1e-4f));
    }

    @Test
    void anyDamageIsRefused() {
        Random random = new Random(1);
        byte[] whole = weights.toBytes();
        for (int i = 0; i < 2000; i++) {
            byte[] damaged = Damage.to(whole, random);
            if (!Arrays.equals(damaged, whole)) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> Weights.parse(damaged))
                        .withMessageContaining("weights");
            }
        }
    }

    @Test
    void aLayerGivesTheSameByRowsAndByColumns() {
        Dense layer = new Dense(weights, "layer");
        assertThat(layer.apply(new float[] {1, 0, 2})).containsExactly(17, 19);
        assertThat(layer.applyToColumns(new float[][] {{1}, {0}, {2}})).isDeepEqualTo(new float[][] {{17}, {19}});
    }

    @Test
    void layersSideBySideGiveEachOnesOutputs() {
        float[][] inputs = {{1, 0, 2}, {0, 0, 0}};
        Dense layer = new Dense(weights, "layer");
        float[] bias = layer.apply(inputs[1]);
        assertThat(new Dense(weights, "layer", "layer").apply(inputs)).isDeepEqualTo(new float[][] {
            {17, 19, 17, 19}, {bias[0], bias[1], bias[0], bias[1]}
        });
    }

    @Test
    void theLogarithmIsAccurate() {
        for (double x = 1e-40; x < 1e40; x *= 1.37) {
            assertThat(Vectors.log(x)).isCloseTo(Math.log(x), within(1e-8));
        }
    }

    @Test
    void theExponentialIsAccurate() {
        for (float x = -50; x < 5; x += 0.37f) {
            assertThat(Vectors.exp(x) / Math.exp(x)).isCloseTo(1, within(1e-6));
        }
    }
}
