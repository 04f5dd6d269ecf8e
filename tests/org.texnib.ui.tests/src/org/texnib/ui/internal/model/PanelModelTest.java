package org.texnib.ui.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.ui.internal.model.FakeRecognizer.minus;
import static org.texnib.ui.internal.model.FakeRecognizer.one;
import static org.texnib.ui.internal.model.FakeRecognizer.scribble;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.recognition.Correction;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Relation;
import org.texnib.ui.internal.gesture.Pen.Tool;

class PanelModelTest {
    private ModelFixture fixture;
    private PanelModel model;
    private Corrector corrector;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        fixture = new ModelFixture(folder).settle();
        model = fixture.model;
        corrector = fixture.context.corrector();
    }

    @Test
    void aCorrectionFollowsItsStrokesWhenOthersAreErased() {
        fixture.write(one(10), minus(40), vee(100)).label(2, "beta");
        model.erase(List.of(0));
        assertThat(fixture.latex()).isEqualTo("-\\beta");
        fixture.write(scribble(100), vee(100));
        assertThat(fixture.latex()).isEqualTo("-v");
    }

    @Test
    void movingKeepsASymbolsNameButNotItsRelation() {
        fixture.write(one(10), vee(100)).label(1, "n");
        corrector.selectSymbolWith(1);
        corrector.relate(Relation.SUP);
        assertThat(fixture.latex()).isEqualTo("1^n");
        fixture.use(Tool.MOVE, Stroke.of(110, 60, 150, 70));
        assertThat(fixture.latex()).isEqualTo("1n");
    }

    @Test
    void aRelationGoesWithTheParentAndStaysWhenBothMove() {
        fixture.write(one(10), vee(50), one(120));
        corrector.selectSymbolWith(2);
        corrector.relate(Relation.SUB);
        fixture.settle().use(Tool.LASSO, Stroke.of(40, 0, 200, 0, 200, 100, 40, 100));
        fixture.use(Tool.MOVE, Stroke.of(60, 60, 90, 60));
        assertThat(fixture.latex()).isEqualTo("1v_1");
        model.erase(List.of(1));
        assertThat(fixture.latex()).isEqualTo("11");
    }

    @Test
    void undoAndRedoRetraceEveryKindOfStep() {
        List<Runnable> steps = List.of(
                () -> fixture.write(vee(10)),
                () -> model.choose(2),
                () -> fixture.write(one(100)),
                () -> fixture.label(1, "ell"),
                () -> model.type("uw"),
                () -> model.erase(List.of(0)),
                () -> model.replace(Draft.EMPTY));
        List<String> seen = new ArrayList<>(List.of(""));
        for (Runnable step : steps) {
            step.run();
            seen.add(fixture.latex());
        }
        assertThat(seen).containsExactly("", "v", "u", "u1", "u\\ell", "uw", "w", "");
        for (int i = steps.size() - 1; i >= 0; i--) {
            model.undo();
            assertThat(fixture.latex()).isEqualTo(seen.get(i));
        }
        assertThat(model.canUndo()).isFalse();
        for (int i = 1; i <= steps.size(); i++) {
            model.redo();
            assertThat(fixture.latex()).isEqualTo(seen.get(i));
        }
    }

    @Test
    void whatIsTypedBeyondTheInkSurvivesStrokesChoicesAndCorrections() {
        fixture.write(vee(10), one(60));
        model.type("\\bigl(v1\\bigr)");
        assertThat(fixture.settle().write(minus(100), one(150)).latex()).isEqualTo("\\bigl(v1\\bigr) - 1");
        model.choose(2);
        assertThat(fixture.settle().write(minus(200)).latex()).isEqualTo("\\bigl(v1\\bigr) - u -");
        assertThat(fixture.label(0, "w").latex()).isEqualTo("\\bigl(w1\\bigr) - u -");
        assertThat(model.notice()).isEmpty();
    }

    @Test
    void aStrokeThatComesBeforeTheTypingIsReadKeepsIt() {
        fixture.write(vee(10));
        model.type("w");
        model.write(one(60));
        assertThat(fixture.latex()).isEqualTo("w1");
        assertThat(model.notice()).isEmpty();
    }

    @Test
    void theUserIsToldWhenAReadingTakesThePlaceOfTyping() {
        fixture.write(vee(10), minus(60));
        model.type("a + b -");
        assertThat(fixture.settle().label(0, "w").latex()).isEqualTo("w -");
        assertThat(model.notice()).contains("that you typed");
    }

    @Test
    void onlyTheLatestInkIsRead() {
        model.write(vee(10));
        model.write(one(100));
        assertThat(fixture.latex()).isEqualTo("v1");
        assertThat(fixture.recognizer.started()).isEqualTo(1);
    }

    @Test
    void aStrokeAfterEnterCallsTheInsertionOff() {
        model.write(vee(10));
        fixture.context.inserter().insert(fixture, false, () -> {});
        fixture.write(one(100));
        assertThat(fixture.inserted).isEmpty();
    }

    @Test
    void enterWaitsForThePapersMacros() {
        fixture.write(vee(10)).label(0, "nu");
        model.expectPaper();
        assertThat(fixture.enter().inserted).isEmpty();
        model.use(Paper.of("\\newcommand{\\freq}{\\nu} $\\freq$"));
        assertThat(fixture.settle().inserted).containsExactly("\\freq");
    }

    @Test
    void aSymbolIsDoubtfulUntilTheUserNamesIt() {
        fixture.write(one(10), vee(50));
        assertThat(corrector.doubtful()).containsExactly(List.of(1));
        fixture.label(1, "v");
        assertThat(corrector.doubtful()).isEmpty();
    }

    @Test
    void aTapOnInkSelectsATapBesideItLetsGoAndOnlyThenIsADot() {
        fixture.write(one(10), Stroke.of(11, 60, 12, 61));
        assertThat(model.selection()).containsExactly(0);
        fixture.write(Stroke.of(40, 80));
        assertThat(model.selection()).isEmpty();
        assertThat(fixture.write(Stroke.of(40, 80, 42, 81)).latex()).isEqualTo("1.");
    }

    @Test
    void splittingPartsALassoedStrokeFromItsSymbolOrAWholeSymbolAtItsWidestGap() {
        fixture.write(one(10), one(60), one(20));
        model.correct(new Correction.Join(List.of(0, 1, 2)));
        corrector.selectSymbolWith(0);
        corrector.split();
        assertThat(fixture.settle().model.draft().corrections())
                .containsExactly(new Correction.Split(List.of(0, 2), List.of(1)));
        model.undo();
        model.select(List.of(0));
        corrector.split();
        assertThat(fixture.settle().model.draft().corrections())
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
        "therefor,\\therefore",
        "nonsense,\\text{nonsense}",
        "a%b,v",
        "\\frac{,v"
    })
    void aSymbolIsFoundByAnyName(String typed, String latex) {
        assertThat(fixture.write(vee(10)).label(0, typed).latex()).isEqualTo(latex);
        assertThat(model.notice().isEmpty()).isEqualTo(!latex.equals("v"));
    }

    @Test
    void noSequenceOfEditsPutsALabelOnOtherInk() {
        Random random = new Random(1);
        List<String> names = List.of("a", "b", "c", "d");
        for (int step = 0; step < 600; step++) {
            List<Stroke> strokes = model.draft().ink().strokes();
            int some = random.nextInt(Math.max(1, strokes.size()));
            switch (strokes.isEmpty() ? 0 : random.nextInt(6)) {
                // The height of a stroke says what it may be called.
                case 0 -> model.write(Stroke.of(random.nextInt(500), 0, 600, random.nextInt(names.size())));
                case 1 -> model.erase(List.of(some));
                case 2 ->
                    model.correct(new Correction.Label(List.of(some), names.get((int)
                            strokes.get(some).box().height())));
                case 3 -> model.undo();
                case 4 -> model.redo();
                default -> {
                    model.select(List.of(some));
                    model.move(new Point(random.nextInt(60) - 30, 0));
                }
            }
            if (random.nextBoolean()) {
                fixture.settle();
            }
            for (Correction correction : model.draft().corrections()) {
                Correction.Label label = (Correction.Label) correction;
                assertThat(names.get((int) model.draft()
                                .ink()
                                .select(label.strokes())
                                .box()
                                .height()))
                        .isEqualTo(label.symbol());
            }
        }
        assertThat(fixture.alerts).isEmpty();
    }
}
