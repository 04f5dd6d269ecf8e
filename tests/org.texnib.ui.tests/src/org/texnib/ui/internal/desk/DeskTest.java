package org.texnib.ui.internal.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.ui.internal.desk.FakeRecognizer.minus;
import static org.texnib.ui.internal.desk.FakeRecognizer.one;
import static org.texnib.ui.internal.desk.FakeRecognizer.scribble;
import static org.texnib.ui.internal.desk.FakeRecognizer.vee;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.recognition.Correction;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Relation;
import org.texnib.ui.internal.draft.Draft;
import org.texnib.ui.internal.gesture.Pen.Tool;

class DeskTest {
    private Bench bench;
    private Desk desk;
    private Corrector corrector;

    @BeforeEach
    void sitDown(@TempDir Path folder) {
        bench = new Bench(folder).settle();
        desk = bench.desk;
        corrector = bench.room.corrector();
    }

    @Test
    void aCorrectionFollowsItsStrokesWhenOthersAreErased() {
        bench.write(one(10), minus(40), vee(100)).label(2, "beta");
        desk.erase(List.of(0));
        assertThat(bench.latex()).isEqualTo("-\\beta");
        bench.write(scribble(100), vee(100));
        assertThat(bench.latex()).isEqualTo("-v");
    }

    @Test
    void movingKeepsASymbolsNameButNotItsRelation() {
        bench.write(one(10), vee(100)).label(1, "n");
        corrector.selectSymbolWith(1);
        corrector.relate(Relation.SUP);
        assertThat(bench.latex()).isEqualTo("1^n");
        bench.use(Tool.MOVE, Stroke.of(110, 60, 150, 70));
        assertThat(bench.latex()).isEqualTo("1n");
    }

    @Test
    void aRelationGoesWithTheParentAndStaysWhenBothMove() {
        bench.write(one(10), vee(50), one(120));
        corrector.selectSymbolWith(2);
        corrector.relate(Relation.SUB);
        bench.settle().use(Tool.LASSO, Stroke.of(40, 0, 200, 0, 200, 100, 40, 100));
        bench.use(Tool.MOVE, Stroke.of(60, 60, 90, 60));
        assertThat(bench.latex()).isEqualTo("1v_1");
        desk.erase(List.of(1));
        assertThat(bench.latex()).isEqualTo("11");
    }

    @Test
    void undoAndRedoRetraceEveryKindOfStep() {
        List<Runnable> steps = List.of(
                () -> bench.write(vee(10)),
                () -> desk.choose(2),
                () -> bench.write(one(100)),
                () -> bench.label(1, "ell"),
                () -> desk.type("typed"),
                () -> desk.erase(List.of(0)),
                () -> desk.replace(Draft.EMPTY));
        List<String> seen = new ArrayList<>(List.of(""));
        for (Runnable step : steps) {
            step.run();
            seen.add(bench.latex());
        }
        assertThat(seen).containsExactly("", "v", "u", "u1", "u\\ell", "typed", "\\ell", "");
        for (int i = steps.size() - 1; i >= 0; i--) {
            desk.undo();
            assertThat(bench.latex()).isEqualTo(seen.get(i));
        }
        assertThat(desk.canUndo()).isFalse();
        for (int i = 1; i <= steps.size(); i++) {
            desk.redo();
            assertThat(bench.latex()).isEqualTo(seen.get(i));
        }
    }

    @Test
    void onlyTheLatestInkIsRead() {
        desk.write(vee(10));
        desk.write(one(100));
        assertThat(bench.latex()).isEqualTo("v1");
        assertThat(bench.recognizer.started()).isEqualTo(1);
    }

    @Test
    void aStrokeAfterEnterCallsTheInsertionOff() {
        desk.write(vee(10));
        bench.room.inserter().insert(bench, false, () -> {});
        bench.write(one(100));
        assertThat(bench.inserted).isEmpty();
    }

    @Test
    void enterWaitsForThePapersMacros() {
        bench.write(vee(10)).label(0, "nu");
        desk.expectPaper();
        assertThat(bench.enter().inserted).isEmpty();
        desk.use(Paper.of("\\newcommand{\\freq}{\\nu} $\\freq$"));
        assertThat(bench.settle().inserted).containsExactly("\\freq");
    }

    @Test
    void aSymbolIsDoubtfulUntilTheUserNamesIt() {
        bench.write(one(10), vee(50));
        assertThat(corrector.doubtful()).containsExactly(List.of(1));
        bench.label(1, "v");
        assertThat(corrector.doubtful()).isEmpty();
    }

    @Test
    void aTapOnInkSelectsATapBesideItLetsGoAndOnlyThenIsADot() {
        bench.write(one(10), Stroke.of(11, 60, 12, 61));
        assertThat(desk.selection()).containsExactly(0);
        bench.write(Stroke.of(40, 80));
        assertThat(desk.selection()).isEmpty();
        assertThat(bench.write(Stroke.of(40, 80, 42, 81)).latex()).isEqualTo("1.");
    }

    @Test
    void splittingPartsALassoedStrokeFromItsSymbolOrAWholeSymbolAtItsWidestGap() {
        bench.write(one(10), one(60), one(20));
        desk.correct(new Correction.Join(List.of(0, 1, 2)));
        corrector.selectSymbolWith(0);
        corrector.split();
        assertThat(bench.settle().desk.draft().corrections())
                .containsExactly(new Correction.Split(List.of(0, 2), List.of(1)));
        desk.undo();
        desk.select(List.of(0));
        corrector.split();
        assertThat(bench.settle().desk.draft().corrections())
                .containsExactly(new Correction.Split(List.of(0), List.of(1, 2)));
    }

    @ParameterizedTest
    @CsvSource({
        "alpha,\\alpha",
        "\\le,\\leq",
        "x,x",
        "\\7,7",
        "Gam,\\Gamma",
        "∞,\\infty",
        "\\myop,\\myop",
        "nonsense,v",
        "\\frac{,v"
    })
    void aSymbolIsFoundByAnyName(String typed, String latex) {
        assertThat(bench.write(vee(10)).label(0, typed).latex()).isEqualTo(latex);
        assertThat(desk.notice().isEmpty()).isEqualTo(!latex.equals("v"));
    }

    @Test
    void noSequenceOfEditsPutsALabelOnOtherInk() {
        Random random = new Random(1);
        List<String> names = List.of("a", "b", "c", "d");
        for (int step = 0; step < 600; step++) {
            List<Stroke> strokes = desk.draft().ink().strokes();
            int some = random.nextInt(Math.max(1, strokes.size()));
            switch (strokes.isEmpty() ? 0 : random.nextInt(6)) {
                // The height of a stroke says what it may be called.
                case 0 -> desk.write(Stroke.of(random.nextInt(500), 0, 600, random.nextInt(names.size())));
                case 1 -> desk.erase(List.of(some));
                case 2 ->
                    desk.correct(new Correction.Label(List.of(some), names.get((int)
                            strokes.get(some).box().height())));
                case 3 -> desk.undo();
                case 4 -> desk.redo();
                default -> {
                    desk.select(List.of(some));
                    desk.move(new Point(random.nextInt(60) - 30, 0));
                }
            }
            if (random.nextBoolean()) {
                bench.settle();
            }
            for (Correction correction : desk.draft().corrections()) {
                Correction.Label label = (Correction.Label) correction;
                assertThat(names.get((int)
                                desk.draft().ink().select(label.strokes()).box().height()))
                        .isEqualTo(label.symbol());
            }
        }
        assertThat(bench.alerts).isEmpty();
    }
}
