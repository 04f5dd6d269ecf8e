package org.texnib.training.options;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The options of every training command. */
public final class CommonOptions {
    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The folder of the corpora.")
    private Path data;

    @Option(names = "--seed", defaultValue = "1", description = "Seeds every random choice (${DEFAULT-VALUE}).")
    private long seed;

    public Path data() {
        return data;
    }

    public long seed() {
        return seed;
    }
}
