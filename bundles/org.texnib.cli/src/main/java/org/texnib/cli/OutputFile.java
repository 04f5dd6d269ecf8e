package org.texnib.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.texnib.recognition.internal.inkfiles.FileBytes;
import org.texnib.recognition.internal.storage.AtomicFiles;

/** A file that an option names, to be written when the work is done. */
final class OutputFile {
    private OutputFile() {}

    /** Finds a mistyped name before a long run and not after it. */
    static void check(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + ": cannot be written: it is a folder");
        }
        if (!Files.isDirectory(file.toAbsolutePath().getParent())) {
            throw new IOException(file + ": cannot be written: its folder does not exist");
        }
    }

    static void write(Path file, byte[] content) throws IOException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or pipe must not be replaced.
                Files.write(file, content);
            } else {
                AtomicFiles.write(file, content);
            }
        } catch (IOException e) {
            throw new IOException(file + ": cannot be written: " + FileBytes.reason(e), e);
        }
    }
}
