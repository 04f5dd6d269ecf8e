package org.texnib.recognition.internal.inkfiles;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Loads a file, but never more of it than is needed to see that it is too large. */
public final class FileBytes {
    private FileBytes() {}

    /** The whole file. {@link #reason} puts a failure into words. */
    public static byte[] read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("a folder, not a file");
        }
        byte[] content;
        try (InputStream in = Files.newInputStream(file)) {
            content = in.readNBytes(Limit.BYTES.most() + 1);
        }
        if (content.length > Limit.BYTES.most()) {
            throw new IOException(Limit.BYTES.refusal());
        }
        return content;
    }

    /** The cause in words. The JDK's own message is often only the path. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "the file system refused it");
    }
}
