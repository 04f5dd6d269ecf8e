package org.texnib.training.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.placement.PlacementModel;
import org.texnib.recognition.internal.placement.Ruler;
import org.texnib.recognition.internal.placement.Situations;
import org.texnib.recognition.internal.resources.ShippedData;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.network.Framework;
import org.texnib.training.network.Tensors;
import org.texnib.training.network.Trainer;

class PlacingsTest {
    private final Framework framework = Framework.named("dl4j");

    private final Placings placings = new Placings(Situations.of(
            new Layout(
                    "x",
                    List.of(0),
                    Map.of(
                            Relation.SUP, new Layout("2", List.of(1), Map.of()),
                            Relation.RIGHT, new Layout("\\heartsuit", List.of(2), Map.of()))),
            new Ruler(Ink.of(Stroke.of(0, 0, 9, 10), Stroke.of(11, -9, 16, -1), Stroke.of(20, -4, 32, 11)))));

    @Test
    void deepLearning4jAndPlainJavaGiveTheSameNumbers() {
        Weights weights = Weights.parse(ShippedData.bytes("placement.weights"));
        try (Tensors<?> tensors = framework.open()) {
            assertThat((double) -placings.gradients(tensors, weights).loss())
                    .isCloseTo(logDensity(weights), within(1e-3));
        }
    }

    @Test
    void trainingRaisesTheDensity() {
        Weights weights = Placings.untrained(List.of("x", "2"), 1);
        double before = logDensity(weights);
        Trainer trainer = new Trainer(framework, Runnable::run, weights);
        for (int i = 0; i < 10; i++) {
            trainer.step(List.of(placings), 0.01f);
        }
        assertThat(logDensity(weights)).isGreaterThan(before + 1);
    }

    private double logDensity(Weights weights) {
        return placings.situations().stream()
                .mapToDouble(new PlacementModel(weights)::logDensity)
                .sum();
    }
}
