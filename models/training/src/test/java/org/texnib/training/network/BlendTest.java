package org.texnib.training.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Weights;

class BlendTest {
    private static final Weights EARLIER = weights("x", 1, 4, -8);

    @Test
    void givesTheLaterWeightsTheirShare() {
        Weights mean = Blend.of(EARLIER, weights("x", 1, 8, 0), 0.75f);
        assertThat(mean.matrix("layer").values()).containsExactly(7, -2);
    }

    @Test
    void refusesNetworksThatDoNotCorrespond() {
        assertThatIllegalArgumentException().isThrownBy(() -> Blend.of(EARLIER, weights("y", 1, 8, 0), 0.5f));
        assertThatIllegalArgumentException().isThrownBy(() -> Blend.of(EARLIER, weights("x", 2, 8, 0), 0.5f));
    }

    @Test
    void refusesAShareThatIsNone() {
        assertThatIllegalArgumentException().isThrownBy(() -> Blend.of(EARLIER, EARLIER, 60));
        assertThatIllegalArgumentException().isThrownBy(() -> Blend.of(EARLIER, EARLIER, Float.NaN));
    }

    private static Weights weights(String label, int rows, float... values) {
        return new Weights(List.of(label), Map.of("layer", new Matrix(rows, values.length / rows, values)));
    }
}
