package org.texnib.engines.zhang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;

class StrokeGraphTest {
    /** A numerator, the bar, a denominator, and a plus sign of two strokes. */
    private final StrokeGraph fraction = new StrokeGraph(Ink.of(
            Stroke.of(9, 0, 9, 8),
            Stroke.of(0, 10, 20, 10),
            Stroke.of(9, 12, 9, 20),
            Stroke.of(36, 10, 44, 10),
            Stroke.of(41, 6, 41, 14)));

    @Test
    void theBarLeadsRightThenUpThenDown() {
        assertThat(fraction.edges().stream().filter(edge -> edge.from() == 1).map(Element::to))
                .containsExactly(3, 0, 2);
    }

    @Test
    void aStrokeBehindAnotherIsNotSeen() {
        assertThat(fraction.edges()).doesNotContain(new Element(0, 2), new Element(2, 0));
    }

    @Test
    void anIntersectionLeadsToTheLaterStrokeAndComesFirst() {
        StrokeGraph graph =
                new StrokeGraph(Ink.of(Stroke.of(0, 5, 10, 5), Stroke.of(20, 0, 20, 10), Stroke.of(2, 0, 2, 10)));

        assertThat(graph.edges().stream().filter(edge -> edge.from() == 0).map(Element::to))
                .containsExactly(2, 1);
    }

    @Test
    void theTreesStartAtTheFirstStrokeOrTheLeftmost() {
        assertThat(fraction.trees()).extracting(StrokeTree::root).containsExactly(0, 1, 0);
        assertThat(fraction.timeTree().edges())
                .containsExactly(new Element(0, 1), new Element(1, 2), new Element(2, 3), new Element(3, 4));
        assertThat(fraction.leftTree().edges())
                .containsExactly(new Element(1, 3), new Element(3, 4), new Element(1, 0), new Element(1, 2));
    }

    @Test
    void everyTreeLiesInTheGraphAndVisitsNoStrokeTwice() {
        Random random = new Random(3);
        for (int size = 1; size < 90; size += 8) {
            StrokeGraph graph = new StrokeGraph(
                    new Ink(Stream.generate(() -> Stroke.of(random.doubles(4).toArray()))
                            .limit(size)
                            .toList()));
            Set<Element> edges = new HashSet<>(graph.edges());
            for (StrokeTree tree : graph.trees()) {
                Set<Integer> reached = new HashSet<>(Set.of(tree.root()));
                assertThat(tree.edges())
                        .allMatch(edges::contains)
                        .allMatch(edge -> reached.contains(edge.from()) && reached.add(edge.to()));
            }
        }
    }
}
