package org.texnib.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * An update site to upgrade from: the zip that {@code texnib.earlier.site} names, or else this build's site under an
 * earlier qualifier, which spares a second build.
 */
final class EarlierSite {
    private static final String EARLIER_QUALIFIER = "0-earlier";

    private EarlierSite() {}

    static Path in(Path folder) throws IOException {
        String given = System.getProperty("texnib.earlier.site", "");
        if (!given.isEmpty()) {
            return Built.CHECKOUT.resolve(given);
        }
        Archive site = Archive.read(Built.SITE);
        // The same metadata is in content.jar and artifacts.jar, which p2 reads when nothing points it elsewhere.
        site.names().removeIf(name -> name.endsWith(".xz") || name.equals("p2.index"));
        return Files.write(folder.resolve("earlier.zip"), backdate(site, Built.QUALIFIER));
    }

    private static byte[] backdate(Archive archive, String qualifier) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String name : archive.names()) {
            files.put(name.replace(qualifier, EARLIER_QUALIFIER), backdate(archive, name, qualifier));
        }
        return new Archive(files).toBytes();
    }

    private static byte[] backdate(Archive archive, String name, String qualifier) throws IOException {
        if (name.endsWith(".jar") && !name.contains("jlatexmath")) {
            return backdate(archive.nested(name), qualifier);
        }
        if (name.equals(JarFile.MANIFEST_NAME)) {
            Manifest manifest = archive.manifest();
            manifest.getMainAttributes()
                    .replaceAll((key, value) -> value.toString().replace(qualifier, EARLIER_QUALIFIER));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            manifest.write(bytes);
            return bytes.toByteArray();
        }
        if (name.matches("(content|artifacts|feature)\\.xml")) {
            return archive.text(name)
                    .replace(qualifier, EARLIER_QUALIFIER)
                    .replaceAll("<property name='(download\\.[^']*|artifact\\.size)'[^>]*>", "")
                    .getBytes(UTF_8);
        }
        return archive.file(name);
    }
}
