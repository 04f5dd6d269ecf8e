package org.texnib.training.alvaro;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.texnib.recognition.internal.storage.AtomicFiles;
import picocli.CommandLine.Parameters;

/** The folder in which every subcommand reads and writes the engine's files. */
final class Folder {
    @Parameters(paramLabel = "DIR", description = "The folder of the engine's files: models/engines.")
    private Path path;

    byte[] bytes(String name) {
        try {
            return Files.readAllBytes(path.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + path.resolve(name), e);
        }
    }

    String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    void write(String name, byte[] bytes) {
        try {
            Files.createDirectories(path);
            AtomicFiles.write(path.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + path.resolve(name), e);
        }
    }

    void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
