package org.texnib.recognition.internal.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The hidden files in which new content waits until it is whole. A writer locks its own, and the system releases the
 * lock when the writer dies, so a part that can be locked was abandoned.
 */
final class PartFiles {
    /** Browsers and others also end names in .part. Only these are ours. */
    private static final Pattern NAME = Pattern.compile("\\.\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.part");

    private PartFiles() {}

    static Path beside(Path target) {
        return target.resolveSibling("." + UUID.randomUUID() + ".part");
    }

    /** Makes the part, with the target's permissions from before its first byte, and forces it to the disk. */
    static void fill(Path part, byte[] bytes, Path target) throws IOException {
        try (FileChannel channel = FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            Permissions.copy(target, part);
            lock(channel);
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }

    /**
     * Removes the parts that a killed program left. A living writer may lose its part in the moment before it renames
     * it, and then writes it again.
     */
    static void removeAbandoned(Path folder) {
        try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, PartFiles::isPart)) {
            parts.forEach(PartFiles::removeIfAbandoned);
        } catch (IOException | DirectoryIteratorException ignored) {
            // A folder may allow writing but not listing, and tidying must not stop a save.
        }
    }

    private static boolean isPart(Path file) {
        return NAME.matcher(file.getFileName().toString()).matches()
                && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    }

    private static void removeIfAbandoned(Path part) {
        try {
            boolean abandoned;
            try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
                abandoned = lock(channel);
            }
            if (abandoned) {
                Files.delete(part);
            }
        } catch (IOException ignored) {
            // It is another user's, or gone already.
        }
    }

    /** False if another holds the lock, or if the file system has no locks. */
    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }
}
