package org.texnib.training.zhang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texnib.engines.zhang.Labels;
import org.texnib.engines.zhang.ZhangEngine;
import org.texnib.evaluation.graph.Found;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

class TrainerTest {
    /** One over seven, then a plus sign. The bar comes second, so Tree-Time misses two relations. */
    private final Sample sample = new Sample(
            "fraction",
            Ink.of(
                    Stroke.of(9, 0, 9, 8),
                    Stroke.of(0, 10, 20, 10),
                    Stroke.of(6, 12, 12, 12, 8, 20),
                    Stroke.of(36, 10, 44, 10),
                    Stroke.of(41, 6, 41, 14)),
            symbol("\\frac", 1)
                    .with(Relation.ABOVE, symbol("1", 0))
                    .with(Relation.BELOW, symbol("7", 2))
                    .with(Relation.RIGHT, symbol("+", 3, 4)));

    @Test
    void aNetworkLearnsAnExpressionThatTheEngineThenReads() {
        List<String> labels = new ArrayList<>(Labels.RELATIONS);
        labels.addAll(List.of(Labels.NO_RELATION, "1", "7", "-", "+"));
        Random random = new Random(1);
        Weights weights = InitialWeights.of(labels, 1, 32, random);
        Trainer trainer = new Trainer(weights, 200);
        List<Lesson> lessons = Collections.nCopies(600, Lesson.of(sample));
        double before = trainer.loss(lessons.subList(0, 3));

        trainer.epoch(lessons, share -> 0.05 * (1 - share), random);

        assertThat(trainer.loss(lessons.subList(0, 3))).isLessThan(before / 10);
        assertThat(new ZhangEngine(weights).recognize(sample.ink()).best().layout())
                .isEqualTo(sample.truth());
    }

    @Test
    void coverageCountsMissingAndUnnecessaryRelations() {
        Map<String, Coverage> table = MeasureCoverage.measure(List.of(sample));

        assertThat(table.get("Tree-Time").segments()).isEqualTo(new Found(4, 4, 4));
        assertThat(table.get("Tree-Time").relations()).isEqualTo(new Found(3, 3, 1));
        assertThat(table.get("Tree-Left-R1").relations()).isEqualTo(new Found(3, 3, 3));
    }

    @Test
    void aSymbolWithoutItsEdgeFallsApart() {
        assertThat(Coverage.of(new Truth(sample.truth()), 5, List.of()).segments())
                .isEqualTo(new Found(4, 5, 3));
    }

    private static Layout symbol(String name, Integer... strokes) {
        return new Layout(name, List.of(strokes), Map.of());
    }
}
