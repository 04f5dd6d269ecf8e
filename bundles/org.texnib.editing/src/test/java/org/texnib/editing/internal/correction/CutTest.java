package org.texnib.editing.internal.correction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.draft.Mark;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.latex.internal.formula.Style;
import org.texnib.recognition.Correction;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;

class CutTest {
    private static final Ink INK =
            Ink.of(Stroke.of(0, 0, 0, 40), Stroke.of(20, 20, 120, 20), Stroke.of(140, 0, 140, 40));

    @Test
    void aStrokeIsCutWhereTheLineCrossesIt() {
        Cut cut = Cut.along(INK, Stroke.of(50, -20, 50, 60)).orElseThrow();
        assertThat(cut.stroke()).isEqualTo(1);
        assertThat(cut.place().x()).isBetween(49.0, 51.0);
        assertThat(Geometry.length(cut.first()) + Geometry.length(cut.second())).isBetween(99.99, 100.01);
    }

    @Test
    void aMissOrADotIsNotCut() {
        assertThat(Cut.along(INK, Stroke.of(50, 40, 50, 90))).isEmpty();
        assertThat(Cut.along(Ink.of(Stroke.of(5, 5)), Stroke.of(5, 0, 5, 10))).isEmpty();
        assertThat(Cut.all(Ink.of(Stroke.of(5, 5)), 0)).isEmpty();
    }

    @Test
    void whatWasSaidOfOtherStrokesFollowsThem() {
        Cut cut = Cut.along(INK, Stroke.of(50, -20, 50, 60)).orElseThrow();
        Draft draft = Draft.of(INK)
                .correcting(List.of(
                        new Correction.Label(List.of(1), "-"),
                        new Correction.Label(List.of(2), "l"),
                        Correction.keep(List.of(2))))
                .marking(new Mark.Font(List.of(2), Style.BOLD))
                .cutting(cut.stroke(), cut.first(), cut.second());
        assertThat(draft.corrections())
                .containsExactly(
                        new Correction.Label(List.of(3), "l"),
                        Correction.keep(List.of(3)),
                        new Correction.Split(List.of(1), List.of(2)));
        assertThat(draft.marks()).containsExactly(new Mark.Font(List.of(3), Style.BOLD));
    }
}
