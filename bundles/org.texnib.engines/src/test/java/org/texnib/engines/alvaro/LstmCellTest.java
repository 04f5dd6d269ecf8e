package org.texnib.engines.alvaro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LstmCellTest {
    @Test
    void tanhIsAccurateEverywhere() {
        for (float x = -30; x < 30; x += 0.01f) {
            assertThat((double) LstmCell.tanh(new float[] {x})[0]).isCloseTo(Math.tanh(x), within(1e-6));
        }
    }
}
