package org.texnib.recognition.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The files of {@code grammar/} and {@code models/}, which the build packs into the bundle. */
public final class ShippedData {
    private ShippedData() {}

    public static byte[] bytes(String name) {
        try (InputStream in = ShippedData.class.getResourceAsStream("/org/texnib/recognition/data/" + name)) {
            if (in == null) {
                throw new IllegalStateException("This build of TeXnib lacks its file " + name);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read TeXnib's file " + name, e);
        }
    }

    public static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }
}
