package org.texnib.evaluation.sources;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texnib.recognition.ink.InkException;

class InkSourcesTest {
    private static final String INK = "<ink><trace>1 2</trace></ink>";
    private static final int UNPACKED_SIZE_FIELD = 24;

    @TempDir
    Path folder;

    private Path zip(String name, String... entries) throws IOException {
        Path zip = folder.resolve(name);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip), ISO_8859_1)) {
            for (String entry : entries) {
                out.putNextEntry(new ZipEntry(entry));
                out.write(INK.getBytes(ISO_8859_1));
            }
        }
        return zip;
    }

    private static Path claimingSize(Path zip, int size) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(zip)).order(ByteOrder.LITTLE_ENDIAN);
        String text = new String(bytes.array(), ISO_8859_1);
        for (int at = text.indexOf("PK\1\2"); at >= 0; at = text.indexOf("PK\1\2", at + 1)) {
            bytes.putInt(at + UNPACKED_SIZE_FIELD, size);
        }
        return Files.write(zip, bytes.array());
    }

    /** For each file its name, or why it cannot be read. */
    private static List<String> outcomes(Path... paths) {
        try (InkSources sources = InkSources.open(List.of(paths))) {
            return sources.list().stream().map(InkSourcesTest::outcome).toList();
        }
    }

    private static String outcome(InkSource source) {
        try {
            source.read();
            return source.name();
        } catch (InkException e) {
            return e.reason();
        }
    }

    @Test
    void zipGivesItsInkFilesByName() throws IOException {
        Path zip = zip("unnamed", "b/é.inkml", "a.INKML", "README", "__MACOSX/a.inkml", "b/._c.inkml", "c.zip");

        assertThat(outcomes(zip)).containsExactly("a.INKML", "b/é.inkml", "a zip inside a zip is not opened");
    }

    @Test
    void folderIsSearchedOnceThoughALinkLeadsBack() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("a"));
        Path file = Files.writeString(inner.resolve("x.xml"), INK);
        Files.createSymbolicLink(inner.resolve("up"), folder);
        Files.writeString(folder.resolve("notes.txt"), "not ink");
        zip("b.zip", "y.inkml");

        assertThat(outcomes(folder)).containsExactly(file.toString(), "y.inkml");
    }

    @Test
    void pathWithoutInkFailsInItsTurn() throws IOException {
        Path cut = Files.writeString(folder.resolve("cut.zip"), "PK\3\4");
        Path blank = Files.writeString(folder.resolve("blank.inkml"), "<ink/>");

        assertThat(outcomes(folder.resolve("absent"), zip("other.zip", "README"), cut, blank))
                .satisfiesExactly(
                        absent -> assertThat(absent).isEqualTo("no such file or folder"),
                        other -> assertThat(other).startsWith("holds no ink files"),
                        broken -> assertThat(broken).startsWith("not a readable zip"),
                        empty -> assertThat(empty).isEqualTo("the file has no strokes"));
    }

    @Test
    void zipIsRefusedByItsDirectoryAndCannotLieInIt() throws IOException {
        String[] many = IntStream.range(0, 65).mapToObj(i -> i + ".inkml").toArray(String[]::new);

        assertThat(outcomes(
                        claimingSize(zip("large.zip", "a.inkml"), 17 << 20),
                        claimingSize(zip("many.zip", many), 16 << 20),
                        claimingSize(zip("liar.zip", "a.inkml"), 5)))
                .containsExactly(
                        "more than the limit of 16,777,216 bytes",
                        "more than the limit of 1,073,741,824 unpacked bytes in a zip",
                        "damaged in the zip: its checksum is wrong");
    }

    @Test
    void damagedZipIsReadOrRefused() throws IOException {
        Path zip = zip("fuzz.zip", "a.inkml", "b.inkml");
        byte[] whole = Files.readAllBytes(zip);
        Random random = new Random(1);
        for (int i = 0; i < whole.length; i++) {
            byte[] damaged = whole.clone();
            damaged[i] = (byte) random.nextInt();
            assertThat(outcomes(Files.write(folder.resolve(i + ".zip"), damaged)))
                    .isNotEmpty();
        }
    }
}
