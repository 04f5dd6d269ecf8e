package org.texnib.evaluation.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.evaluation.Written.layout;
import static org.texnib.evaluation.Written.sample;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

class DistortionsTest {
    private static final Sample SUM = sample("a+b", "0 12 3");

    private static List<Set<Stroke>> inkOfSymbols(Sample sample) {
        return sample.truth().nodes().stream()
                .map(node -> Set.copyOf(sample.ink().select(node.strokes()).strokes()))
                .toList();
    }

    @Test
    void coarseInkHasWholePixelsAndEightPoints() {
        Stroke line = new Stroke(IntStream.rangeClosed(0, 70)
                .mapToObj(i -> new Point(0.5, i / 7e3))
                .toList());

        Sample coarse = Distortions.coarse(new Sample("one", Ink.of(line), layout("1", "0")));

        assertThat(coarse.ink()).isEqualTo(Ink.of(Stroke.of(0, 0, 0, 4, 0, 9, 0, 13, 0, 17, 0, 21, 0, 26, 0, 30)));
    }

    @Test
    void oneWholeSymbolIsWrittenLast() {
        Random random = new Random(1);
        Set<Ink> seen = new HashSet<>();
        for (int i = 0; i < 20; i++) {
            Sample late = Distortions.symbolLast(SUM, random);
            assertThat(inkOfSymbols(late)).isEqualTo(inkOfSymbols(SUM));
            seen.add(late.ink());
        }
        assertThat(seen)
                .containsExactlyInAnyOrder(
                        SUM.ink().select(List.of(1, 2, 3, 0)), SUM.ink().select(List.of(0, 3, 1, 2)));
    }

    @Test
    void shuffledSymbolsKeepTheirInk() {
        Sample shuffled = Distortions.shuffle(SUM, new Random(1));

        assertThat(shuffled.ink()).isNotEqualTo(SUM.ink());
        assertThat(inkOfSymbols(shuffled)).isEqualTo(inkOfSymbols(SUM));
    }
}
