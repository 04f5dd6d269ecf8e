package org.texnib.recognition.internal.storage;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writing that a crash or a full disk cannot leave half done. */
public final class AtomicFiles {
    /** The pauses between the attempts double, and add up to 1.3 seconds: longer than a virus scanner's look. */
    private static final int ATTEMPTS = 8;

    private static final long FIRST_PAUSE_MILLIS = 10;

    /** Puts the first file in the place of the second. */
    @FunctionalInterface
    interface Rename {
        void apply(Path from, Path to) throws IOException;
    }

    private AtomicFiles() {}

    /**
     * Afterwards the file holds either these bytes or what it held before. It keeps its permissions, and a symbolic
     * link stays a link. A read-only file is refused, although its folder would allow replacing it.
     */
    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, bytes, (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    /** One thread at a time, since closing a file releases the locks that any thread of the process has on it. */
    static synchronized void write(Path file, byte[] bytes, Rename rename) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        if (Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        }
        if (Permissions.isReadOnly(target)) {
            throw new IOException("it is read-only");
        }
        PartFiles.removeAbandoned(target.getParent());
        for (int attempt = 1; ; attempt++) {
            Path part = PartFiles.beside(target);
            try {
                PartFiles.fill(part, bytes, target);
                if (replaced(part, target, rename, attempt == ATTEMPTS)) {
                    return;
                }
            } finally {
                Files.deleteIfExists(part);
            }
            pause(FIRST_PAUSE_MILLIS << attempt - 1);
        }
    }

    /** Windows refuses while an indexer, a backup or a virus scanner has either file open, and gives no distinct error. */
    private static boolean replaced(Path part, Path target, Rename rename, boolean last) throws IOException {
        try {
            rename.apply(part, target);
            return true;
        } catch (FileSystemException refusal) {
            if (last) {
                throw new IOException("the system refuses to replace it; another program may have it open", refusal);
            }
            return false;
        }
    }

    private static void pause(long millis) throws InterruptedIOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("it was interrupted");
        }
    }
}
