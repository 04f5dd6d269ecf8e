package org.texnib.recognition.teaching;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

class ProfileStoreTest {
    private static final Profile PROFILE = Profile.empty()
            .with("\\%", Ink.of(Stroke.of(1, 2)))
            .with("\\R", Ink.of(Stroke.of(0, 0, 10, -2.5), Stroke.of(3, 4)));

    /** Users have files of this version, so it must be readable for ever. */
    private static final String VERSION_1 = "texnib profile 1\n\\%25\t1 2\n\\R\t0 0,10 -2.5;3 4\ntexnib end\n";

    private static final Profile LEARNT = PROFILE.withFormula(
            Ink.of(Stroke.of(0, 0, 100, 0), Stroke.of(120, 0, 120, 100)),
            new Layout("-", List.of(0), Map.of())
                    .with(Relation.SUP, Layout.of("\\text{a b}"))
                    .with(Relation.RIGHT, new Layout("1", List.of(1), Map.of())));

    private static final String VERSION_2 = """
            texnib profile 2
            sample\t\\%25\t1 2
            sample\t\\R\t0 0,10 -2.5;3 4
            formula\t0 0,100 0;120 0,120 100\troot 0 -\tsup:0 - \\text{a b}\tright:0 1 1
            texnib end
            """;

    private final List<String> messages = new ArrayList<>();

    @TempDir
    private Path folder;

    @Test
    void savingMakesTheFolder() throws IOException {
        Path directory = folder.resolve("new/profile");
        new ProfileStore(directory, messages::add).save(LEARNT);
        assertThat(Files.readString(directory.resolve(ProfileStore.FILE_NAME))).isEqualTo(VERSION_2);
        assertThat(new ProfileStore(directory, messages::add).load()).isEqualTo(LEARNT);
        assertThat(messages).isEmpty();
    }

    @Test
    void fileOfTheFirstReleaseOpensWholeAndLearnsOn() throws IOException {
        try (InputStream released = getClass().getResourceAsStream("version-1.texnib")) {
            Files.copy(released, folder.resolve(ProfileStore.FILE_NAME));
        }
        ProfileStore store = new ProfileStore(folder, messages::add);
        Profile old = store.load();
        assertThat(old.symbols()).containsExactly("X", "\\%", "\\R");
        assertThat(old.samples("X")).containsExactly(Ink.of(Stroke.of(0, 0, 20, 30), Stroke.of(20, 0, 0, 30)));
        assertThat(old.samples("\\R")).hasSize(2);
        store.update(profile -> profile.withFormula(
                LEARNT.formulae().get(0).ink(), LEARNT.formulae().get(0).layout()));
        assertThat(store.load().formulae()).isEqualTo(LEARNT.formulae());
        assertThat(store.load().withoutFormulae()).isEqualTo(old);
        assertThat(messages).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "root 0 -, root 2 -, do not name strokes",
        "root 0 -, right:0 0 -, symbol 0",
        "right:0, sup:0, no place of its own",
        "right:0, right:2, no place of its own",
        "right:0, left:0, unknown relation",
        "right:0 1, right:0 99999999999, not whole numbers",
        "formula, formulae, neither"
    })
    void damagedFormulaIsRefusedWithItsLine(String good, String bad, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("mailed"), VERSION_2.replace(good, bad));
        assertThatIOException()
                .isThrownBy(() -> ProfileStore.importFrom(file))
                .withMessageContainingAll("line 4", cause);
    }

    @Test
    void updateKeepsWhatAnotherProgramTaught() throws IOException {
        ProfileStore store = new ProfileStore(folder, messages::add);
        assertThat(store.load().isEmpty()).isTrue();
        new ProfileStore(folder, messages::add).save(PROFILE);
        assertThat(store.update(p -> p.with("x", Ink.of(Stroke.of(5, 5)))).symbols())
                .containsExactly("\\%", "\\R", "x");
    }

    @Test
    void exportIsImported() throws IOException {
        ProfileStore.exportTo(folder.resolve("mine"), PROFILE);
        assertThat(ProfileStore.importFrom(folder.resolve("mine"))).isEqualTo(PROFILE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void fileSavedByAWindowsEditorIsRead(String charset) throws IOException {
        String text = "\uFEFF" + VERSION_1.replace("\n", "\r\n\r\n");
        Path file = Files.writeString(folder.resolve("mailed"), text, Charset.forName(charset));
        assertThat(ProfileStore.importFrom(file)).isEqualTo(PROFILE);
    }

    @Test
    void importRefusesAHarmfulMacroAndLeavesTheFile() throws IOException {
        Path file = Files.writeString(folder.resolve("mailed"), VERSION_1.replace("\\R", "\\input{x}"));
        assertThatIOException()
                .isThrownBy(() -> ProfileStore.importFrom(file))
                .withMessageContainingAll("mailed", "line 3", "\\input");
        assertThat(file).exists();
    }

    @Test
    void importOfAMissingFileSaysSo() {
        assertThatIOException()
                .isThrownBy(() -> ProfileStore.importFrom(folder.resolve("absent")))
                .withMessageContaining("no such file");
    }

    @Test
    void fileCutShortAnywhereIsSetAsideWhole() throws IOException {
        byte[] bytes = VERSION_1.getBytes(UTF_8);
        for (int length = 0; length < bytes.length - 1; length++) {
            Path directory = Files.createDirectory(folder.resolve("cut" + length));
            Files.write(directory.resolve(ProfileStore.FILE_NAME), Arrays.copyOf(bytes, length));
            assertThat(new ProfileStore(directory, messages::add).load()).isEqualTo(Profile.empty());
            assertThat(directory.resolve(ProfileStore.FILE_NAME + ".damaged"))
                    .hasBinaryContent(Arrays.copyOf(bytes, length));
            assertThat(messages).hasSize(length + 1);
        }
    }

    @Test
    void mangledFileGivesAValidProfileOrAMessage() throws IOException {
        Random random = new Random(7);
        byte[] alphabet = "\t\n ,;.-%\\{}^$09eEN\0".getBytes(UTF_8);
        Path file = folder.resolve("mangled");
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            byte[] bytes = (round % 3 == 0 ? VERSION_1 : VERSION_2).getBytes(UTF_8);
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                bytes[random.nextInt(bytes.length)] =
                        round % 4 == 0 ? (byte) random.nextInt() : alphabet[random.nextInt(alphabet.length)];
            }
            Files.write(file, bytes);
            try {
                Profile read = ProfileStore.importFrom(file);
                assertThat(read.symbols()).allMatch(symbol -> symbol.equals(Profile.symbolFor(symbol)));
                assertThat(Profile.empty().withAll(read).symbols()).isEqualTo(read.symbols());
            } catch (IOException e) {
                assertThat(e).hasMessageStartingWith("Cannot read the profile " + file);
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 1499);
    }
}
