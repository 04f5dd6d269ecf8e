package org.texnib.recognition.internal.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Set;

/** Who may read and write a file, in the terms of each file system. */
final class Permissions {
    /** The owner comes last, since giving a file away ends the right to change the rest. */
    private static final List<String> ATTRIBUTES =
            List.of("posix:group", "posix:permissions", "acl:acl", "posix:owner");

    private Permissions() {}

    /** Also for root, whom the system lets write anything. A missing file is not read-only. */
    static boolean isReadOnly(Path file) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        Set<String> views = file.getFileSystem().supportedFileAttributeViews();
        if (views.contains("posix")) {
            Set<PosixFilePermission> allowed = Files.getPosixFilePermissions(file);
            return !Files.isWritable(file)
                    || allowed.stream()
                            .noneMatch(permission -> permission.name().endsWith("WRITE"));
        }
        return views.contains("dos") && Boolean.TRUE.equals(Files.getAttribute(file, "dos:readonly"));
    }

    /** Copies as much as the system has and allows, if the first file exists. */
    static void copy(Path from, Path to) {
        if (!Files.exists(from)) {
            return;
        }
        for (String attribute : ATTRIBUTES) {
            try {
                Files.setAttribute(to, attribute, Files.getAttribute(from, attribute));
            } catch (IOException | UnsupportedOperationException ignored) {
                // Only root may give a file away, and a memory stick has no permissions at all.
            }
        }
    }
}
