package org.texnib.training.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.internal.network.StrokeNetwork;
import org.texnib.recognition.internal.network.Weights;

class RelabellingTest {
    @Test
    void oldLabelsKeepTheirOdds() {
        Weights old = new Architecture(12, 1, 2, 8, 8).initialise(List.of("x", "y"), 1);
        Ink ink = Ink.of(Stroke.of(0, 0, 1, 1));
        float[] before = new StrokeNetwork(old).score(ink).labelLogProbs()[0];
        float[] after = new StrokeNetwork(Relabelling.of(old, List.of("y", "z", "x", Runs.WORD)))
                .score(ink)
                .labelLogProbs()[0];
        assertThat(after[2] - after[0]).isCloseTo(before[0] - before[1], within(1e-3f));
    }
}
