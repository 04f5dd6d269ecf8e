package org.texnib.ui.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.FrameworkUtil;
import org.texnib.demo.driver.input.Hand;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.InkException;
import org.texnib.recognition.ink.InkFile;
import org.texnib.recognition.ink.InkFiles;

/** The public handwriting, where it is present; a test that needs it is skipped where it is not. */
public final class Corpus {
    private Corpus() {}

    /** Every file of the zip whose name passes, in order of name, leaving out the one or two that are broken. */
    public static List<InkFile> read(String zip, Predicate<String> names) throws IOException {
        Path file = Path.of(System.getProperty("texnib.data", "")).resolve(zip);
        assumeTrue(Files.exists(file), "Skipped: " + file + " is not there");
        List<InkFile> files = new ArrayList<>();
        try (ZipFile archive = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                if (entry.getName().endsWith(".inkml") && names.test(entry.getName())) {
                    try (InputStream in = archive.getInputStream(entry)) {
                        files.add(InkFiles.parse(entry.getName(), in.readAllBytes()));
                    } catch (InkException broken) {
                        continue;
                    }
                }
            }
        }
        files.sort(Comparator.comparing(InkFile::name));
        return files;
    }

    /** The demo's quadratic formula. */
    static Ink sample() throws IOException {
        try (InputStream in = FrameworkUtil.getBundle(Hand.class)
                .getEntry("samples/formula.inkml")
                .openStream()) {
            return InkFiles.parse("formula.inkml", in.readAllBytes()).ink();
        }
    }
}
