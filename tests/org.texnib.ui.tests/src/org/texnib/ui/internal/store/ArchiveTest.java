package org.texnib.ui.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.texnib.ui.internal.model.FakeRecognizer.minus;
import static org.texnib.ui.internal.model.FakeRecognizer.one;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.draft.Mark;
import org.texnib.editing.internal.draft.Typed;
import org.texnib.latex.internal.formula.Style;
import org.texnib.recognition.Correction;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.storage.FormatException;
import org.texnib.recognition.internal.storage.StoredLine;
import org.texnib.recognition.layout.Relation;
import org.texnib.ui.internal.Jvms;

class ArchiveTest {
    private static final Draft DRAFT = new Draft(
            Ink.of(one(0), vee(10.25), minus(50)),
            List.of(
                    new Correction.Label(List.of(0), "\\{"),
                    new Correction.Join(List.of(1, 2)),
                    new Correction.Split(List.of(0), List.of(1, 2)),
                    new Correction.Relate(List.of(0), Relation.SUP),
                    new Correction.Attach(List.of(0), Relation.RIGHT, List.of(1, 2))),
            List.of(),
            new Draft.Pick(0, 3),
            Optional.of(new Typed("a\t& b \\\\\n é", Optional.empty())),
            false);

    /** With all that version 1 could not hold. */
    private static final Draft MARKED = DRAFT.correcting(Correction.keep(List.of(2)))
            .marking(new Mark.Font(List.of(0, 1), Style.BOLD))
            .marking(new Mark.Space(List.of(1), "\\ "))
            .marking(new Mark.Space(List.of(2), ""))
            .choosing(new Draft.Pick(2, 1))
            .withTyped(Optional.of(new Typed("\\dfrac", Optional.of(""))))
            .withPlain(true);

    private static final PastFormula FORMULA =
            new PastFormula(Instant.EPOCH, "file:/my paper.tex", "\\R\n^2", "\\mathbb{R}^2", DRAFT);

    private static final Draft PLAIN = Draft.of(Ink.of(one(3)));
    private static final List<PendingDraft> PENDING =
            List.of(new PendingDraft("file:/my paper.tex", DRAFT), new PendingDraft("", MARKED));

    @TempDir
    Path folder;

    private final List<String> alerts = new ArrayList<>();

    private Archive open() {
        return Archive.open(folder, Runnable::run, Runnable::run, alerts::add);
    }

    @Test
    void everyPartOfADraftIsReadBack() {
        open().history().change(history -> history.with(FORMULA));
        open().unfinished().change(old -> PENDING);
        assertThat(open().history().value().formulae()).containsExactly(FORMULA);
        assertThat(open().unfinished().value()).isEqualTo(PENDING);
        assertThat(alerts).isEmpty();
    }

    @Test
    void filesOfVersion1OpenWholeAndStayWholeWhenSavedAgain() throws IOException {
        copy("version1", "drafts.texnib");
        copy("version1", "history.texnib");
        for (int start = 0; start < 2; start++) {
            Archive archive = open();
            assertThat(archive.unfinished().value())
                    .containsExactly(new PendingDraft("", DRAFT), new PendingDraft("", PLAIN));
            assertThat(archive.history().value().formulae())
                    .containsExactly(
                            new PastFormula(Instant.ofEpochSecond(60), "file:/other.tex", "1", "1", PLAIN), FORMULA);
            archive.unfinished().change(same -> same);
            archive.history().change(same -> same);
        }
        assertThat(folder.resolve("drafts.texnib")).content().startsWith("texnib drafts 3");
        assertThat(alerts).isEmpty();
    }

    @Test
    void laterVersionsOpenWhole() throws IOException {
        Map<String, List<PendingDraft>> versions = Map.of("version2", PENDING.subList(0, 1), "version3", PENDING);
        for (Map.Entry<String, List<PendingDraft>> version : versions.entrySet()) {
            copy(version.getKey(), "drafts.texnib");
            assertThat(open().unfinished().value()).isEqualTo(version.getValue());
        }
        copy("version2", "history.texnib");
        assertThat(open().history().value().formulae())
                .extracting(PastFormula::draft)
                .containsExactly(MARKED);
        assertThat(alerts).isEmpty();
    }

    private void copy(String version, String name) throws IOException {
        try (InputStream fixture = ArchiveTest.class.getResourceAsStream(version + "/" + name)) {
            Files.write(folder.resolve(name), fixture.readAllBytes());
        }
    }

    @Test
    void aMutatedRowIsReadOrRefusedButNeverCrashes() {
        Random random = new Random(5);
        List<String> junk = List.of("", "-1", "99", "x", "1 ", "SUP", "attach", "99999999999", "1 2,", "NaN NaN");
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            List<String> fields = new ArrayList<>(ListFormat.HISTORY
                    .write(List.of(new PastFormula(Instant.EPOCH, "paper", "a", "a", MARKED)))
                    .get(0));
            fields.set(random.nextInt(fields.size()), junk.get(random.nextInt(junk.size())));
            try {
                ListFormat.HISTORY.read(
                        List.of(new StoredLine(2, fields.subList(0, fields.size() - random.nextInt(4)))), 1);
            } catch (FormatException refusal) {
                assertThat(refusal).hasMessageStartingWith("line 2");
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 2999);
    }

    @Test
    void searchIgnoresCaseSpacingAndBracesAndSeesThroughMacros() {
        History history = History.EMPTY.with(FORMULA).with(FORMULA);
        assertThat(history.search("MATHBB r^{2}")).containsExactly(FORMULA);
        assertThat(history.search("mathbb z")).isEmpty();
    }

    @Test
    void theProcessIsKilledDuringASave() throws Exception {
        for (int saves = 2; saves <= 6; saves += 2) {
            Process saver = start(List.of());
            try (BufferedReader lines = saver.inputReader()) {
                assertThat(lines.lines().limit(saves)).hasSize(saves).containsOnly("done");
                // It does nothing but save, so it dies somewhere within one.
                saver.destroyForcibly().waitFor();
            } finally {
                saver.destroyForcibly();
            }
            assertThat(open().history().value().formulae()).hasSizeGreaterThanOrEqualTo(saves);
            assertThat(alerts).isEmpty();
        }
    }

    /** Windows refuses to replace a file that is open like this, as a virus scanner's or a backup's is. */
    @Test
    void aSaveWaitsForAProgramThatHasTheFileOpen() throws IOException {
        open().unfinished().change(old -> PENDING.subList(0, 1));
        CompletableFuture<Void> saving;
        try (FileInputStream reader =
                new FileInputStream(folder.resolve("drafts.texnib").toFile())) {
            assertThat(reader.read()).isPositive();
            saving = CompletableFuture.runAsync(() -> open().unfinished().change(old -> PENDING));
            saving.copy().completeOnTimeout(null, 300, TimeUnit.MILLISECONDS).join();
        }
        saving.join();
        assertThat(open().unfinished().value()).isEqualTo(PENDING);
        assertThat(alerts).isEmpty();
    }

    /** A limit on the size of files makes a write fail half way, as a full disk does. */
    @Test
    void theDiskIsFull() throws Exception {
        assumeTrue(File.separatorChar == '/', "Skipped: Windows has no limit on file sizes to set");
        open().history().change(history -> history.with(FORMULA));
        Process saver = start(List.of("/bin/sh", "-c", "ulimit -f 8 && exec \"$@\"", "sh"));
        try (BufferedReader lines = saver.inputReader()) {
            assertThat(lines.readLine()).startsWith("Cannot save the history");
            assertThat(lines.readLine()).isEqualTo("done");
        } finally {
            saver.destroyForcibly().waitFor();
        }
        assertThat(open().history().value().formulae()).containsExactly(FORMULA);
    }

    private Process start(List<String> prefix) throws IOException, URISyntaxException {
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Jvms.classPath().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
                Saver.class.getName(),
                folder.toString()));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
