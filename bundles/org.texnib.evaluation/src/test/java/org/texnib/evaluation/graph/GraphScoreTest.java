package org.texnib.evaluation.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texnib.evaluation.Written.layout;

import org.junit.jupiter.api.Test;
import org.texnib.evaluation.graph.LabelGraph.Link;

class GraphScoreTest {
    /** Figure 3 of Zhang and others. */
    private static final LabelGraph TWO_PLUS_TWO = graph("2+2", "0 12 3");

    private static LabelGraph graph(String latex, String strokes) {
        return LabelGraphs.of(layout(latex, strokes));
    }

    @Test
    void plusReadAsMinusAndOne() {
        GraphScore score = GraphScore.of(TWO_PLUS_TWO, graph("2-1^2", "0 1 2 3"));

        // Both directions between the strokes of the plus, and Right for Sup from stroke 2 to stroke 3.
        assertThat(score.inherited()).isEqualTo(new Hamming(4, 2, 2, 1, 0));
        assertThat(score.inherited().deltaBn()).isEqualTo(5.0 / 16);
        assertThat(score.inherited().deltaE())
                .isCloseTo((2.0 / 4 + Math.sqrt(2.0 / 12) + Math.sqrt(3.0 / 12)) / 3, within(1e-12));
        assertThat(score.direct().relationErrors())
                .as("0 to 2 and 1 to 3 are missing as well")
                .isEqualTo(3);
        assertThat(score.segments()).isEqualTo(new Found(3, 4, 2));
        assertThat(score.relations()).isEqualTo(new Found(2, 3, 0));
    }

    @Test
    void wrongClassIsNoErrorOfSegmentation() {
        GraphScore score = GraphScore.of(TWO_PLUS_TWO, graph("2t2", "0 12 3"));

        assertThat(score.direct()).isEqualTo(new Hamming(4, 2, 0, 0, 2));
        assertThat(score.direct().labelErrors()).isEqualTo(4);
        assertThat(score.segments().recall()).isOne();
        assertThat(score.classes().precision()).isEqualTo(2.0 / 3);
        assertThat(score.relations().recall()).isOne();
    }

    @Test
    void absentStrokesAreWrong() {
        assertThat(GraphScore.of(TWO_PLUS_TWO, LabelGraph.EMPTY).inherited()).isEqualTo(new Hamming(4, 4, 2, 5, 0));
    }

    @Test
    void whatHangsFromAChildInheritsItsLink() {
        LabelGraph inherited = graph("x^{2n}y", "0 1 2 3").inherited();

        assertThat(inherited.links())
                .containsExactlyInAnyOrder(
                        new Link(0, 1, "Sup"), new Link(0, 2, "Sup"), new Link(1, 2, "Right"), new Link(0, 3, "Right"));
        assertThat(inherited.inherited()).isEqualTo(inherited);
    }

    @Test
    void lettersAndDotsBecomeCrohmesSymbols() {
        assertThat(graph("l i m_n x \\cdot \\cdot \\cdot", "0 12 3 4 5 6 7 8"))
                .isEqualTo(graph("\\lim_n x \\ldots", "0123 4 5 678"));
    }
}
