package org.texnib.engines.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.texnib.recognition.internal.resources.ModelFiles;

/** The files of {@code models/engines/}, which the build packs into the bundle. */
public final class EngineData {
    private EngineData() {}

    /** From the folder of {@link ModelFiles#standard} if it has the file. */
    public static byte[] bytes(String name) {
        return ModelFiles.standard().find("engines/" + name, bytes -> bytes).orElseGet(() -> shipped(name));
    }

    private static byte[] shipped(String name) {
        try (InputStream in = EngineData.class.getResourceAsStream("/org/texnib/engines/data/" + name)) {
            if (in != null) {
                return in.readAllBytes();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the engines' file " + name, e);
        }
        throw new IllegalStateException("This build of TeXnib's engines lacks its file " + name);
    }
}
