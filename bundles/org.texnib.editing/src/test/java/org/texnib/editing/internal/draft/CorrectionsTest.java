package org.texnib.editing.internal.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.Correction;
import org.texnib.recognition.internal.corrections.Placing;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

class CorrectionsTest {
    private static final Layout X = new Layout("x", List.of(0), Map.of());
    private static final Layout A = new Layout("a", List.of(1), Map.of());
    private static final Layout B = new Layout("b", List.of(2), Map.of());
    private static final Layout B_IN_SCRIPT = X.with(Relation.SUP, A.with(Relation.RIGHT, B));
    private static final Layout B_ON_LINE = X.with(Relation.SUP, A).with(Relation.RIGHT, B);
    private static final Correction AFTER_X = new Correction.Attach(List.of(2), Relation.RIGHT, List.of(0));

    @Test
    void readingsThatDifferOnlyInAParentAreToldApart() {
        assertThat(Corrections.toward(B_ON_LINE, B_IN_SCRIPT)).containsExactly(AFTER_X);
        assertThat(Corrections.toward(B_ON_LINE, B_ON_LINE)).isEmpty();
    }

    @Test
    void sameLineLeavesAScriptAndSuperscriptContinuesOne() {
        assertThat(Placing.of(B.strokes(), Relation.RIGHT, B_IN_SCRIPT)).isEqualTo(AFTER_X);
        assertThat(Placing.of(B.strokes(), Relation.SUP, B_ON_LINE))
                .isEqualTo(new Correction.Attach(List.of(2), Relation.RIGHT, List.of(1)));
        assertThat(Placing.of(B.strokes(), Relation.SUB, B_ON_LINE))
                .isEqualTo(new Correction.Relate(List.of(2), Relation.SUB));
    }

    @Test
    void erasingRenumbersWhatIsLeftAndDropsWhatIsBroken() {
        List<Correction> said = List.of(
                AFTER_X, new Correction.Label(List.of(1, 3), "t"), new Correction.Split(List.of(1, 2), List.of(4)));
        assertThat(Corrections.renumbered(said, Corrections.without(List.of(1))))
                .containsExactly(
                        new Correction.Attach(List.of(1), Relation.RIGHT, List.of(0)),
                        new Correction.Split(List.of(1), List.of(3)));
        assertThat(Corrections.renumbered(said, Corrections.without(List.of(0, 4))))
                .containsExactly(new Correction.Label(List.of(0, 2), "t"));
    }

    @Test
    void movingDropsWhatItPullsApart() {
        Correction label = new Correction.Label(List.of(1, 3), "t");
        assertThat(Corrections.afterMoving(List.of(AFTER_X, label), List.of(0, 1, 2)))
                .containsExactly(AFTER_X);
        assertThat(Corrections.afterMoving(List.of(AFTER_X, label), List.of(2))).containsExactly(label);
    }

    @Test
    void aLaterCorrectionReplacesThoseItContradicts() {
        Correction name = new Correction.Label(List.of(2), "b");
        Correction script = new Correction.Relate(List.of(2), Relation.SUB);
        Correction join = new Correction.Join(List.of(0, 1));
        assertThat(Corrections.adding(List.of(name, AFTER_X), script)).containsExactly(name, script);
        assertThat(Corrections.adding(List.of(name, AFTER_X), join)).containsExactly(name, join);
    }
}
