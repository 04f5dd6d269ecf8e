package org.texnib.evaluation;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public data, which is not part of the project. */
public final class Corpora {
    private Corpora() {}

    /** A file of it. The test is skipped if it is absent. */
    public static Path file(String name) {
        Path file = Path.of(System.getProperty("texnib.data", "absent"), name);
        assumeTrue(Files.exists(file), name + " is not in the folder that texnib.data names");
        return file;
    }
}
