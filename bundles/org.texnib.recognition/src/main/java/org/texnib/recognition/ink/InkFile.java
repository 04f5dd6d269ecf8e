package org.texnib.recognition.ink;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What an ink file holds.
 *
 * @param annotations the text of the annotations on the whole ink, by their type, in the order of the file
 */
public record InkFile(String name, Ink ink, Map<String, String> annotations) {
    /** Copies the annotations. */
    public InkFile {
        annotations = Collections.unmodifiableMap(new LinkedHashMap<>(annotations));
    }
}
