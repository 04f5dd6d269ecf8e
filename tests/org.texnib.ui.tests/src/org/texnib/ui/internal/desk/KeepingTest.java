package org.texnib.ui.internal.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.ui.internal.desk.FakeRecognizer.minus;
import static org.texnib.ui.internal.desk.FakeRecognizer.one;
import static org.texnib.ui.internal.desk.FakeRecognizer.scribble;
import static org.texnib.ui.internal.desk.FakeRecognizer.vee;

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
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.InkFiles;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.teaching.Profile;
import org.texnib.ui.internal.draft.Draft;
import org.texnib.ui.internal.store.PastFormula;

/** What is remembered, learnt and exported. A second bench on the same folder stands for a restart. */
class KeepingTest {
    @TempDir
    Path folder;

    private Bench start() {
        return new Bench(folder).settle();
    }

    @Test
    void unfinishedInkHistoryAndLessonsOutliveARestart() {
        Bench before = start().write(vee(10))
                .label(0, "nu")
                .enter()
                .write(one(10), vee(50))
                .label(1, "u");
        Bench after = start();
        assertThat(after.latex()).isEqualTo("1u");
        assertThat(after.history()).hasSize(1).isEqualTo(before.history());
        assertThat(after.recognizer.lastHints().profile().samples("\\nu")).containsExactly(Ink.of(vee(10)));
    }

    @Test
    void onlyACorrectionThatIsInsertedTeaches() {
        Bench bench = start().write(vee(10), vee(100), vee(200))
                .label(0, "a")
                .label(0, "b")
                .label(1, "c");
        bench.desk.undo();
        assertThat(bench.desk.profile().isEmpty()).isTrue();
        assertThat(bench.enter().desk.profile().symbols()).containsExactly("b");
    }

    @Test
    void nothingIsLearntOrKeptWhenThatIsSwitchedOff() {
        Bench bench = start();
        bench.settings = new Settings(2, false, Optional.empty(), Optional.empty(), false, false, false);
        bench.write(vee(10)).label(0, "nu").enter().write(one(10));
        assertThat(bench.inserted).containsExactly("\\nu");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void erasedInkIsGoneFromRecognitionHistoryAndExport() throws IOException {
        Bench bench = start().write(vee(777), one(10), scribble(777));
        Path file = folder.resolve("formula.inkml");
        bench.room.exports().save(file);
        bench.settle().enter();

        assertThat(bench.recognizer.lastInk()).isEqualTo(Ink.of(one(10)));
        assertThat(InkFiles.read(file)).isEqualTo(Ink.of(one(10)));
        assertThat(start().history().get(0).draft().ink()).isEqualTo(Ink.of(one(10)));
        assertThat(folder.resolve("drafts.texnib")).content().doesNotContain("777");
    }

    @Test
    void unfinishedInkStepsAsideForAPastFormulaAndComesBack() {
        Bench bench = start().write(vee(10)).enter().write(minus(10));
        Draft past = bench.history().get(0).draft();
        bench.room.shelf().reopen(past);
        assertThat(bench.latex()).isEqualTo("v");
        bench.room.shelf().giveBack();
        assertThat(bench.latex()).isEqualTo("-");

        bench.room.shelf().reopen(past);
        bench.write(one(100));
        bench.room.shelf().giveBack();
        bench.room.shelf().reopen(past);
        assertThat(bench.latex()).isEqualTo("v1");
        assertThat(start().enter().latex()).isEqualTo("-");
    }

    @Test
    void inkWrittenBeforeTheFilesAreReadDisplacesNothing() {
        start().write(vee(10));
        Bench hasty = new Bench(folder).write(one(10));
        assertThat(hasty.latex()).isEqualTo("1");
        assertThat(hasty.enter().latex()).isEqualTo("v");
    }

    @Test
    void aPastFormulaIsRespeltForAnotherPaper() {
        Bench bench = start();
        bench.desk.use(Paper.of("\\newcommand{\\freq}{\\nu} $\\freq$"));
        bench.write(vee(10)).label(0, "nu").enter();
        bench.document = "other.tex";
        bench.desk.use(Paper.of("No macros."));
        bench.room.inserter().insertAgain(bench.history().get(0), bench, false, () -> {});
        assertThat(bench.settle().inserted).containsExactly("\\freq", "\\nu");
    }

    @Test
    void anInkFileOpensAtTheSizeOfHandwritingAndABadOneLosesNothing() throws IOException {
        Ink huge = Ink.of(vee(10), one(100)).map(point -> new Point(point.x() * 900 - 5e6, point.y() * 900));
        Bench bench = start().write(minus(10));
        bench.room.exports().open(Files.writeString(folder.resolve("cut.inkml"), "<ink><trace>1 2,"));
        assertThat(bench.latex()).isEqualTo("-");
        assertThat(bench.desk.notice()).contains("cut.inkml");

        bench.room.exports().open(Files.writeString(folder.resolve("huge.inkml"), InkFiles.toInkMl(huge, Map.of())));
        assertThat(bench.latex()).isEqualTo("v1");
        assertThat(bench.desk.draft().ink().box().left()).isBetween(10.0, 50.0);
        assertThat(bench.desk.draft().ink().box().height()).isBetween(20.0, 60.0);
        assertThat(bench.enter().latex()).isEqualTo("-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"history.texnib", "drafts.texnib", "profile.texnib"})
    void aDamagedFileIsSetAsideWithAMessage(String name) throws IOException {
        Files.writeString(folder.resolve(name), "garbage");
        Bench bench = start();
        assertThat(bench.desk.notice()).contains(name, "damaged");
        bench.write(vee(10)).label(0, "nu").enter();
        assertThat(folder.resolve(name + ".damaged")).hasContent("garbage");
        assertThat(start().history()).hasSize(1);
    }

    @Test
    void whatCannotBeWrittenIsToldOnceAndWrittenLater() throws IOException {
        Path home = folder.resolve("home");
        Bench bench = new Bench(home).settle();
        Files.writeString(home, "in the way");
        bench.write(vee(10), one(100)).enter();
        assertThat(bench.inserted).containsExactly("v1");
        assertThat(bench.alerts).hasSize(2).allMatch(alert -> alert.startsWith("Cannot save"));

        Files.delete(home);
        bench.write(minus(10)).enter();
        assertThat(new Bench(home).settle().history())
                .extracting(PastFormula::latex)
                .containsExactly("-", "v1");
    }

    @Test
    void aNewSymbolNeedsThreeSamplesAndAKnownOneOnlyOne() {
        List<Ink> two = List.of(Ink.of(vee(1)), Ink.of(vee(2)), Ink.of());
        assertThat(new Lesson("\\myop", two).obstacle(Profile.empty()))
                .hasValueSatisfying(why -> assertThat(why).contains("is new"));
        assertThat(new Lesson("\\nu", two).obstacle(Profile.empty())).isEmpty();
        assertThat(new Lesson("\\nu}", two).obstacle(Profile.empty())).isPresent();
    }
}
