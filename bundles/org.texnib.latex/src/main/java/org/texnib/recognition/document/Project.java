package org.texnib.recognition.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an editor knows about the paper that a file belongs to.
 *
 * @param definitions macro definitions such as {@code \newcommand{\R}{\mathbb{R}}}. Those that the paper does not define
 *     itself are written only if it uses them, or if some of it cannot be read
 * @param unsaved texts that stand in for their files
 */
public record Project(Optional<Path> mainFile, List<String> definitions, Map<Path, String> unsaved) {
    /** Nothing is known. */
    public static final Project UNKNOWN = new Project(Optional.empty(), List.of(), Map.of());

    /** Copies the collections. */
    public Project {
        definitions = List.copyOf(definitions);
        unsaved = Map.copyOf(unsaved);
    }
}
