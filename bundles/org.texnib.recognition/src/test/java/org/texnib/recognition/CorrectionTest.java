package org.texnib.recognition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.texnib.recognition.Handwriting.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.Correction.Attach;
import org.texnib.recognition.Correction.Join;
import org.texnib.recognition.Correction.Label;
import org.texnib.recognition.Correction.Relate;
import org.texnib.recognition.Correction.Split;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

class CorrectionTest {
    private static final List<Integer> X = List.of(0, 1);
    private static final List<Integer> TWO = List.of(2);
    private static final List<Integer> PLUS = List.of(3, 4);

    private final Ink ink = written("x").then("2", -1, 0.6).then("+3").ink();

    @Test
    void aLabelChangesOneSymbolAndLeavesTheRest() {
        assertThat(latex(ink, new Label(X, "\\chi"))).isEqualTo("\\chi^2 + 3");
    }

    @Test
    void aLabelNeedNotBeInTheTable() {
        assertThat(latex(ink, new Label(X, "\\heartsuit"))).isEqualTo("\\heartsuit^2 + 3");
    }

    @Test
    void aCorrectionSurvivesFurtherStrokes() {
        Ink longer = written("x").then("2", -1, 0.6).then("+3=0").ink();
        assertThat(latex(longer, new Label(X, "\\chi"))).isEqualTo("\\chi^2 + 3 = 0");
    }

    @Test
    void theLaterCorrectionHolds() {
        assertThat(latex(ink, new Label(X, "\\chi"), new Label(X, "y"))).isEqualTo("y^2 + 3");
        assertThat(latex(ink, new Split(List.of(0), List.of(1)), new Label(X, "y")))
                .isEqualTo("y^2 + 3");
    }

    @Test
    void aRelationMovesASymbol() {
        assertThat(latex(ink, new Label(X, "x"), new Relate(TWO, Relation.SUB))).isEqualTo("x_2 + 3");
        assertThat(latex(ink, new Label(X, "x"), new Relate(TWO, Relation.RIGHT)))
                .isEqualTo("x2 + 3");
        assertThat(latex(ink, new Attach(PLUS, Relation.RIGHT, TWO))).isEqualTo("x^{2+3}");
    }

    @Test
    void whatFollowsStaysOnTheLineWhenASymbolJoinsOrLeavesIt() {
        assertThat(latex(
                        written("x").then("2a", -1, 0.6).then("+3").ink(),
                        new Label(X, "x"),
                        new Attach(TWO, Relation.RIGHT, X)))
                .isEqualTo("x2a + 3");
        assertThat(latex(
                        written("x2+3").ink(),
                        new Label(X, "x"),
                        new Label(TWO, "2"),
                        new Attach(TWO, Relation.SUP, X)))
                .isEqualTo("x^2 + 3");
    }

    @Test
    void everyReadingObeysAJoinAndASplit() {
        assertThat(readings(ink, new Join(List.of(0, 1, 2)), new Split(List.of(3), List.of(4))))
                .allSatisfy(layout -> assertThat(layout.nodes())
                        .map(Layout::strokes)
                        .contains(List.of(0, 1, 2))
                        .noneMatch(strokes -> strokes.containsAll(PLUS)));
    }

    @Test
    void aLabelHoldsWhateverElseWasAsked() {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            List<Correction> corrections = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                Relation relation = Relation.values()[random.nextInt(Relation.values().length)];
                corrections.add(
                        switch (random.nextInt(4)) {
                            case 0 -> new Join(some(random));
                            case 1 -> new Split(some(random), some(random));
                            case 2 -> new Relate(some(random), relation);
                            default -> new Attach(some(random), relation, some(random));
                        });
            }
            String symbol = List.of("\\frac", "\\sqrt", "\\hat", ",", "q").get(random.nextInt(5));
            corrections.add(new Label(TWO, symbol));
            assertThat(readings(ink, corrections.toArray(Correction[]::new)))
                    .as("%s", corrections)
                    .isNotEmpty()
                    .allSatisfy(layout -> {
                        assertThat(layout.nodes())
                                .anyMatch(n ->
                                        n.symbol().equals(symbol) && n.strokes().equals(TWO));
                        assertThat(layout.nodes()).flatMap(Layout::strokes).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
                    });
        }
    }

    @Test
    void aStrokeThatIsNotThereIsRefused() {
        assertThatThrownBy(() -> latex(ink, new Join(List.of(6)))).isInstanceOf(IndexOutOfBoundsException.class);
    }

    private static List<Integer> some(Random random) {
        return random.ints(random.nextInt(3), 0, 6).boxed().toList();
    }

    private static String latex(Ink ink, Correction... corrections) {
        return Latex.write(readings(ink, corrections).get(0));
    }

    private static List<Layout> readings(Ink ink, Correction... corrections) {
        return Recognizer.standard()
                .recognize(ink, Hints.NONE.withCorrections(List.of(corrections)))
                .readings()
                .stream()
                .map(Reading::layout)
                .toList();
    }
}
