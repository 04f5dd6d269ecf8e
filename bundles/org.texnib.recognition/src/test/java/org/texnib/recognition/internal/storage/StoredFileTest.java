package org.texnib.recognition.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;

class StoredFileTest {
    private final List<String> messages = new ArrayList<>();

    @TempDir
    private Path folder;

    private Path path;
    private StoredFile<List<String>> file;

    @BeforeEach
    void nameTheFile() {
        path = folder.resolve("notes.texnib");
        file = new StoredFile<>(path, new Notes());
    }

    @Test
    void missingFileIsTheEmptyValueAndStaysMissing() throws IOException {
        assertThat(file.load(messages::add)).isEmpty();
        assertThat(messages).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void textIsPinned() throws IOException {
        file.save(List.of("\\alpha", "5% a\tb\n"), messages::add);
        assertThat(Files.readString(path))
                .isEqualTo("texnib notes 2\nnote\t\\alpha\nnote\t5%25 a%09b%0a\ntexnib end\n");
    }

    @Test
    void anyTextComesBack() throws IOException {
        Random random = new Random(1);
        String[] pieces = {"%", "0", "a", "\t", "\n", "\r", "\\", "$", " ", "\0", "\u2028", "é", "𝔸", "texnib end"};
        List<String> notes = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            StringBuilder note = new StringBuilder();
            random.ints(i % 7, 0, pieces.length).forEach(piece -> note.append(pieces[piece]));
            notes.add(note.toString());
        }
        file.save(notes, messages::add);
        assertThat(file.load(messages::add)).isEqualTo(notes);
    }

    @Test
    void anyInkComesBack() {
        Ink ink = Ink.of(Stroke.of(0, -0.0, 1e-300, 1.0 / 3), Stroke.of(-Double.MAX_VALUE, 1e10));
        assertThat(InkText.read(InkText.write(ink))).isEqualTo(ink);
        assertThat(InkText.read(InkText.write(Ink.of()))).isEqualTo(Ink.of());
    }

    @Test
    void everyDamagedFileIsKeptUnderItsOwnName() throws IOException {
        Files.writeString(path, "texnib notes 2\nnote\tcut sho");
        assertThat(file.load(messages::add)).isEmpty();
        Files.writeString(path, "texnib notes 2\nnote\ntexnib end\n");
        file.save(List.of("new"), messages::add);

        assertThat(folder.resolve("notes.texnib.damaged")).content().endsWith("cut sho");
        assertThat(folder.resolve("notes.texnib.damaged-2")).content().contains("note\n");
        assertThat(messages).hasSize(2);
        assertThat(messages.get(0)).contains("cut short", "notes.texnib.damaged");
        assertThat(messages.get(1)).contains("line 2: field 2 is missing", "notes.texnib.damaged-2");
        assertThat(file.load(messages::add)).containsExactly("new");
    }

    @Test
    void newerVersionIsNeitherReadNorMovedNorOverwritten() throws IOException {
        Files.writeString(path, "texnib notes 3\nsomething else");
        assertThatIOException().isThrownBy(() -> file.load(messages::add)).withMessageContaining("newer TeXnib");
        assertThatIOException()
                .isThrownBy(() -> file.save(List.of("x"), messages::add))
                .withMessageContaining("newer TeXnib");
        assertThat(path).hasContent("texnib notes 3\nsomething else");
    }

    @Test
    void olderVersionIsRead() throws IOException {
        Files.writeString(path, "texnib notes 1\nold\ntexnib end\n");
        assertThat(file.load(messages::add)).containsExactly("old");
    }

    @Test
    void fileInPlaceOfTheFolderIsNamed() throws IOException {
        Files.writeString(path, "");
        StoredFile<List<String>> inside = new StoredFile<>(path.resolve("inner"), new Notes());
        assertThatIOException()
                .isThrownBy(() -> inside.save(List.of(), messages::add))
                .withMessageContaining("is not a folder");
    }

    @Test
    void simultaneousUpdatesAreAllKeptAndLeaveNoDraft() throws IOException {
        IntStream.range(0, 12).parallel().forEach(this::append);
        assertThat(file.load(messages::add)).hasSize(12).doesNotHaveDuplicates();
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    void fileTooLargeForTheMemoryIsRefusedAndLeftForALargerOne() throws IOException {
        List<String> notes = List.of("1 2,".repeat(100_000));
        file.save(notes, messages::add);
        StoredFile<List<String>> cramped = new StoredFile<>(path, new Notes(), new MemoryBudget(8 << 20));

        assertThatIOException()
                .isThrownBy(() -> cramped.load(messages::add))
                .withMessageContainingAll("notes.texnib", "too large", "8 MB", "-Xmx");
        assertThatIOException().isThrownBy(() -> cramped.save(List.of("x"), messages::add));
        assertThat(file.load(messages::add)).isEqualTo(notes);
        assertThat(messages).isEmpty();
    }

    @Test
    void whatCouldNotBeReadAgainIsNotSaved() throws IOException {
        StoredFile<List<String>> cramped = new StoredFile<>(path, new Notes(), new MemoryBudget(8 << 20));
        cramped.save(List.of("small"), messages::add);

        assertThatIOException()
                .isThrownBy(() -> cramped.save(List.of("1 2,".repeat(100_000)), messages::add))
                .withMessageContaining("too large");
        assertThat(cramped.load(messages::add)).containsExactly("small");
    }

    @Test
    void damagedFileThatIsReadOnlyStaysWhereItIs() throws IOException {
        Files.writeString(path, "texnib notes 2\nnote\tcut sho");
        assertThat(path.toFile().setReadOnly()).isTrue();

        assertThatIOException()
                .isThrownBy(() -> file.load(messages::add))
                .withMessageContainingAll("cut short", "read-only");
        assertThat(path).content().endsWith("cut sho");
    }

    private void append(int number) {
        try {
            file.update(
                    old -> Stream.concat(old.stream(), Stream.of("" + number)).toList(), messages::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Notes implements Format<List<String>> {
        @Override
        public String name() {
            return "notes";
        }

        @Override
        public int version() {
            return 2;
        }

        @Override
        public List<String> empty() {
            return List.of();
        }

        @Override
        public List<List<String>> write(List<String> notes) {
            return notes.stream().map(note -> List.of("note", note)).toList();
        }

        @Override
        public List<String> read(List<StoredLine> rows, int version) throws FormatException {
            List<String> notes = new ArrayList<>();
            for (StoredLine row : rows) {
                notes.add(row.text(version - 1));
            }
            return notes;
        }
    }
}
