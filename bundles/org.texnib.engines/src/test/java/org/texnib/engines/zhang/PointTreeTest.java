package org.texnib.engines.zhang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;

class PointTreeTest {
    /** A line to the right, a corner that turns down, and a dot. */
    private final PointFeatures features =
            new PointFeatures(Ink.of(Stroke.of(0, 0, 10, 0), Stroke.of(10, 8, 15, 8, 15, 13), Stroke.of(18, 0)), 10);

    @Test
    void pointsTellDirectionTurnAndPen() {
        assertThat(features.of(Element.node(0))[2]).containsExactly(new float[] {0, 1, 0, 1, 1}, within(1e-6f));
        assertThat(features.of(Element.node(1))[2]).containsExactly(new float[] {0.5f, 0.5f, 1, 0, 1}, within(1e-6f));
        assertThat(features.of(new Element(0, 1))[0]).containsExactly(new float[] {1, 0, 0, 1, -1}, within(1e-6f));
    }

    @Test
    void aDotHasNoDirection() {
        assertThat(features.of(Element.node(2))[0]).containsExactly(0, 0, 0, 1, 1);
    }

    @Test
    void everyEdgeHangsFromTheLastPointOfItsStroke() {
        PointTree tree = PointTree.of(new StrokeTree(0, List.of(new Element(0, 1), new Element(0, 2))), features);

        assertThat(tree.starts()).containsExactly(0, 5, 7, 12, 14, 17);
        assertThat(tree.parents()).containsExactly(-1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 4, 12, 13, 14, 15);
    }
}
