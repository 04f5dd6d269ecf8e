package org.texnib.recognition.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFilesTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    private Path folder;

    private Path file;

    @BeforeEach
    void writeTheOldFile() throws IOException {
        file = Files.writeString(folder.resolve("notes"), "old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-rw-", "rwxr-x---"})
    @DisabledOnOs(OS.WINDOWS)
    void permissionsAreKept(String permissions) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
        AtomicFiles.write(file, NEW);

        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo(permissions);
    }

    @Test
    void readOnlyFileIsLeftAlone() {
        assertThat(file.toFile().setReadOnly()).isTrue();

        assertThatIOException().isThrownBy(() -> AtomicFiles.write(file, NEW)).withMessage("it is read-only");
        assertThat(file).hasContent("old");
    }

    @Test
    void onlyOurOwnAbandonedPartsAreRemoved() throws IOException {
        Path abandoned = Files.writeString(folder.resolve(".0f8fad5b-d9cb-469f-a165-70867728950e.part"), "half");
        Path download = Files.writeString(folder.resolve(".thesis.pdf.part"), "half");
        Path living = PartFiles.beside(file);
        try (FileChannel writer = FileChannel.open(living, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            writer.lock();
            AtomicFiles.write(file, NEW);
        }

        assertThat(abandoned).doesNotExist();
        assertThat(download).exists();
        assertThat(living).exists();
    }

    @Test
    void replacingIsTriedAgainWhileTheSystemRefuses() throws IOException {
        AtomicInteger refusals = new AtomicInteger(3);
        AtomicFiles.write(file, NEW, (from, to) -> {
            if (refusals.getAndDecrement() > 0) {
                throw new AccessDeniedException(to.toString());
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        });

        assertThat(file).hasContent("new");
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    void lastingRefusalKeepsTheOldFileAndSaysWhy() {
        assertThatIOException()
                .isThrownBy(() -> AtomicFiles.write(file, NEW, (from, to) -> {
                    throw new AccessDeniedException(to.toString());
                }))
                .withMessageContaining("another program may have it open");

        assertThat(file).hasContent("old");
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }
}
