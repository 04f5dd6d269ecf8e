package org.texnib.training.alvaro;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.texnib.engines.alvaro.Models;
import org.texnib.engines.alvaro.Parameters;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Section 7.4. */
@Command(
        name = "tune",
        description = "Tunes the folder's parameters further, by downhill simplex on the validation ΔE.")
final class TuneParameters implements Callable<Integer> {
    @Mixin
    private CommonOptions options;

    @Mixin
    private Folder folder;

    @Option(names = "--rounds", defaultValue = "2", description = "Parses of the validation set (${DEFAULT-VALUE}).")
    private int rounds;

    @Override
    public Integer call() throws IOException {
        Models models = Models.read(folder::bytes);
        Parameters start = Parameters.parse(folder.text(Parameters.FILE));
        List<Trial> trials = Trial.of(Corpus.load(options.data()).validation(), models);
        Parameters tuned = new Tuner(trials, models).tune(start, rounds);
        folder.write(Parameters.FILE, tuned.text());
        System.out.print(tuned.text());
        return 0;
    }
}
