package org.texnib.recognition.internal.resources;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.texnib.latex.internal.text.Encodings;

/** The files of {@code grammar/} and {@code models/}, which the build packs into the bundle. */
public final class ShippedData {
    private static final String FOLDER = "/org/texnib/recognition/data/";

    private ShippedData() {}

    static boolean has(String name) {
        return ShippedData.class.getResource(FOLDER + name) != null;
    }

    public static byte[] bytes(String name) {
        try (InputStream in = ShippedData.class.getResourceAsStream(FOLDER + name)) {
            if (in == null) {
                throw new IllegalStateException("This build of TeXnib lacks its file " + name);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read TeXnib's file " + name, e);
        }
    }

    /** People edit these files, so any usual encoding will do. */
    public static String text(String name) {
        return Encodings.decode(bytes(name));
    }
}
