package org.texnib.ui.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.ui.internal.model.FakeRecognizer.minus;
import static org.texnib.ui.internal.model.FakeRecognizer.one;
import static org.texnib.ui.internal.model.FakeRecognizer.scribble;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.InkFiles;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.teaching.Profile;
import org.texnib.ui.internal.store.PastFormula;

/** What is remembered, learnt and exported. A second fixture on the same folder stands for a restart. */
class PersistenceTest {
    @TempDir
    Path folder;

    private ModelFixture start() {
        return new ModelFixture(folder).settle();
    }

    @Test
    void unfinishedInkHistoryAndLessonsOutliveARestart() {
        ModelFixture before = start().write(vee(10))
                .label(0, "nu")
                .enter()
                .write(one(10), vee(50))
                .label(1, "u");
        ModelFixture after = start();
        assertThat(after.latex()).isEqualTo("1u");
        assertThat(after.history()).hasSize(1).isEqualTo(before.history());
        assertThat(after.recognizer.lastHints().profile().formulae())
                .singleElement()
                .satisfies(learnt -> assertThat(learnt.layout().symbol()).isEqualTo("\\nu"));
    }

    @Test
    void afterARestartUndoTakesBackOneStrokeAtATime() {
        start().write(vee(10), minus(50), one(100)).label(0, "u");
        ModelFixture after = start();
        after.model.undo();
        assertThat(after.latex()).isEqualTo("u -");
        after.model.undo();
        after.model.undo();
        assertThat(after.model.canUndo()).isFalse();
        after.model.redo();
        assertThat(after.latex()).isEqualTo("u");
    }

    @Test
    void eachDocumentKeepsItsInkAndUndoHistoryAndTheFirstTakesWhatBelongsToNone() {
        ModelFixture fixture = start().write(vee(10));
        PendingDrafts pending = fixture.context.pending();
        pending.switchTo("a.tex");
        assertThat(fixture.settle().label(0, "u").latex()).isEqualTo("u");
        pending.switchTo("b.tex");
        assertThat(fixture.write(one(10)).latex()).isEqualTo("1");
        pending.switchTo("a.tex");
        fixture.model.undo();
        assertThat(fixture.latex()).isEqualTo("v");

        ModelFixture after = new ModelFixture(folder);
        after.context.pending().switchTo("b.tex");
        assertThat(after.latex()).isEqualTo("1");
        after.context.pending().switchTo("c.tex");
        assertThat(after.latex()).isEmpty();
        after.context.pending().switchTo("a.tex");
        assertThat(after.latex()).isEqualTo("v");
    }

    @Test
    void whatIsInsertedIsLearntUnlessTheInkDoesNotStandForIt() {
        ModelFixture fixture = start().write(vee(10), one(100)).label(0, "a");
        assertThat(fixture.model.profile().isEmpty()).isTrue();
        fixture.enter().write(vee(20)).model.type("b");
        fixture.enter().write(vee(30)).model.type("c + d");
        assertThat(fixture.enter().inserted).containsExactly("a1", "b", "c + d");
        assertThat(fixture.model.profile().formulae())
                .extracting(learnt -> Latex.write(learnt.layout()))
                .containsExactly("a1", "b");
        assertThat(fixture.context.learning().hasJustLearnt()).isFalse();
    }

    @Test
    void learningIsUndoneOrCleared() {
        ModelFixture fixture = start().write(vee(10)).enter().write(one(10)).enter();
        fixture.context.learning().undo();
        assertThat(fixture.settle().model.profile().formulaCount()).isEqualTo(1);
        fixture.context.learning().clear();
        fixture.settle();
        assertThat(start().model.profile().isEmpty()).isTrue();
    }

    @Test
    void nothingIsLearntOrKeptWhenThatIsSwitchedOff() {
        ModelFixture fixture = start();
        fixture.settings = new Settings(2, false, Optional.empty(), Optional.empty(), false, false, false);
        fixture.write(vee(10)).label(0, "nu").enter().write(one(10));
        assertThat(fixture.inserted).containsExactly("\\nu");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void erasedInkIsGoneFromRecognitionHistoryAndExport() throws IOException {
        ModelFixture fixture = start().write(vee(777), one(10), scribble(777));
        Path file = folder.resolve("formula.inkml");
        fixture.context.exports().save(file);
        fixture.settle().enter();

        assertThat(fixture.recognizer.lastInk()).isEqualTo(Ink.of(one(10)));
        assertThat(InkFiles.read(file)).isEqualTo(Ink.of(one(10)));
        assertThat(start().history().get(0).draft().ink()).isEqualTo(Ink.of(one(10)));
        assertThat(folder.resolve("drafts.texnib")).content().doesNotContain("777");
    }

    @Test
    void unfinishedInkStepsAsideForAPastFormulaAndComesBack() {
        ModelFixture fixture = start().write(vee(10)).enter().write(minus(10));
        Draft past = fixture.history().get(0).draft();
        fixture.context.pending().reopen(past);
        assertThat(fixture.latex()).isEqualTo("v");
        fixture.context.pending().giveBack();
        assertThat(fixture.latex()).isEqualTo("-");

        fixture.context.pending().reopen(past);
        fixture.write(one(100));
        fixture.context.pending().giveBack();
        fixture.context.pending().reopen(past);
        assertThat(fixture.latex()).isEqualTo("v1");
        assertThat(start().enter().latex()).isEqualTo("-");
    }

    @Test
    void inkWrittenBeforeTheFilesAreReadDisplacesNothing() {
        start().write(vee(10));
        ModelFixture hasty = new ModelFixture(folder).write(one(10));
        assertThat(hasty.latex()).isEqualTo("1");
        assertThat(hasty.enter().latex()).isEqualTo("v");
    }

    @Test
    void aPastFormulaIsRespeltForAnotherPaper() {
        ModelFixture fixture = start();
        fixture.model.use(Paper.of("\\newcommand{\\freq}{\\nu} $\\freq$"));
        fixture.write(vee(10)).label(0, "nu").enter();
        fixture.document = "other.tex";
        fixture.model.use(Paper.of("No macros."));
        fixture.context.inserter().insertAgain(fixture.history().get(0), fixture, false, () -> {});
        assertThat(fixture.settle().inserted).containsExactly("\\freq", "\\nu");
    }

    @Test
    void anInkFileOpensAtTheSizeOfHandwritingAndABadOneLosesNothing() throws IOException {
        Ink huge = Ink.of(vee(10), one(100)).map(point -> new Point(point.x() * 900 - 5e6, point.y() * 900));
        ModelFixture fixture = start().write(minus(10));
        fixture.context.exports().open(Files.writeString(folder.resolve("cut.inkml"), "<ink><trace>1 2,"));
        assertThat(fixture.latex()).isEqualTo("-");
        assertThat(fixture.model.notice()).contains("cut.inkml");

        fixture.context
                .exports()
                .open(Files.writeString(folder.resolve("huge.inkml"), InkFiles.toInkMl(huge, Map.of())));
        assertThat(fixture.latex()).isEqualTo("v1");
        assertThat(fixture.model.draft().ink().box().left()).isBetween(10.0, 50.0);
        assertThat(fixture.model.draft().ink().box().height()).isBetween(20.0, 60.0);
        assertThat(fixture.enter().latex()).isEqualTo("-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"history.texnib", "drafts.texnib", "profile.texnib"})
    void aDamagedFileIsSetAsideWithAMessage(String name) throws IOException {
        Files.writeString(folder.resolve(name), "garbage");
        ModelFixture fixture = start();
        assertThat(fixture.model.notice()).contains(name, "damaged");
        fixture.write(vee(10)).label(0, "nu").enter();
        assertThat(folder.resolve(name + ".damaged")).hasContent("garbage");
        assertThat(start().history()).hasSize(1);
    }

    @Test
    void whatCannotBeWrittenIsToldOnceAndWrittenLater() throws IOException {
        Path home = folder.resolve("home");
        ModelFixture fixture = new ModelFixture(home).settle();
        Files.writeString(home, "in the way");
        fixture.write(vee(10), one(100)).enter();
        assertThat(fixture.inserted).containsExactly("v1");
        assertThat(fixture.alerts).hasSize(3).allMatch(alert -> alert.startsWith("Cannot save"));

        Files.delete(home);
        fixture.write(minus(10)).enter();
        assertThat(new ModelFixture(home).settle().history())
                .extracting(PastFormula::latex)
                .containsExactly("-", "v1");
    }

    @Test
    void aNewSymbolNeedsThreeSamplesAndAKnownOneOnlyOne() {
        List<Ink> two = List.of(Ink.of(vee(1)), Ink.of(vee(2)), Ink.of());
        assertThat(new SymbolSamples("\\myop", two).obstacle(Profile.empty()))
                .hasValueSatisfying(why -> assertThat(why).contains("is new"));
        assertThat(new SymbolSamples("\\nu", two).obstacle(Profile.empty())).isEmpty();
        assertThat(new SymbolSamples("\\nu}", two).obstacle(Profile.empty())).isPresent();
    }
}
