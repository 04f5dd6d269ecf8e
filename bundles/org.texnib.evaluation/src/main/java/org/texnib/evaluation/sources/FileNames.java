package org.texnib.evaluation.sources;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Which files of a folder or zip are read. A file that is named outright is read whatever its name. */
final class FileNames {
    static final List<String> EXTENSIONS = List.of(".inkml", ".xml", ".scgink", ".scg", ".ink");

    private FileNames() {}

    static boolean isInk(String name) {
        return EXTENSIONS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    }

    static boolean isZip(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    /** macOS puts a hidden twin of each file into its zips. */
    static boolean isHidden(String path) {
        return Arrays.stream(path.split("[/\\\\]"))
                .anyMatch(part -> part.startsWith(".") && !part.matches("\\.\\.?") || "__MACOSX".equals(part));
    }
}
