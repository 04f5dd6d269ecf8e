package org.texnib.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.texnib.evaluation.sources.InkSource;
import org.texnib.evaluation.sources.InkSources;
import org.texnib.evaluation.truth.Samples;
import org.texnib.recognition.ink.InkException;
import org.texnib.recognition.ink.InkFile;
import org.texnib.recognition.teaching.Profile;
import org.texnib.recognition.teaching.ProfileStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "teach",
        description = {
            "Teaches a new symbol, or your way of writing a known one.",
            "Prints each symbol that was taught, a tab, and how many samples of it the profile now holds."
        })
final class TeachCommand implements Callable<Integer> {
    @Option(
            names = "--profile",
            paramLabel = "DIR",
            required = true,
            description = "The folder of the profile. It is made if need be.")
    private Path folder;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "InkML files, or folders or zips of them. Each file holds one symbol, with its LaTeX in the"
                    + " 'truth' annotation.")
    private List<Path> paths = List.of();

    private final Console console;
    private Profile taught = Profile.empty();

    TeachCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        try (InkSources sources = InkSources.open(paths)) {
            new Batch<Profile>(console, TeachCommand::read, sample -> taught = taught.withAll(sample), message -> {})
                    .run(sources.list(), 1);
        }
        if (taught.isEmpty()) {
            return console.exitCode();
        }
        Profile stored = new ProfileStore(folder, console::warn).update(profile -> profile.withAll(taught));
        for (String symbol : taught.symbols()) {
            int samples = stored.samples(symbol).size();
            console.result(symbol + "\t" + samples);
            if (!Profile.isBuiltIn(symbol) && samples < Profile.RECOMMENDED_SAMPLES) {
                console.warn(
                        symbol + " is new: it is read best with " + Profile.RECOMMENDED_SAMPLES + " samples or more");
            }
        }
        return console.exitCode();
    }

    private static Callable<Profile> read(InkSource source) throws InkException {
        InkFile file = source.read().file();
        String latex = Samples.label(file);
        return () -> Profile.empty().with(latex, file.ink());
    }
}
