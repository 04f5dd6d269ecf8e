package org.texnib.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The files of a zip or a jar, in memory and in their order. */
record Archive(Map<String, byte[]> files) {
    static Archive read(Path zip) throws IOException {
        return of(Files.readAllBytes(zip));
    }

    static Archive of(byte[] zip) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (!entry.isDirectory()) {
                    files.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        return new Archive(files);
    }

    Set<String> names() {
        return files.keySet();
    }

    byte[] file(String name) {
        return Objects.requireNonNull(files.get(name), name);
    }

    String text(String name) {
        return new String(file(name), UTF_8);
    }

    Archive nested(String name) throws IOException {
        return of(file(name));
    }

    Manifest manifest() throws IOException {
        return new Manifest(new ByteArrayInputStream(file(JarFile.MANIFEST_NAME)));
    }

    byte[] toBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (String name : names()) {
                out.putNextEntry(new ZipEntry(name));
                out.write(file(name));
            }
        }
        return bytes.toByteArray();
    }
}
