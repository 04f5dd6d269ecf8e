package org.texnib.training.alvaro;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.texnib.engines.alvaro.Models;
import org.texnib.engines.alvaro.Parameters;
import org.texnib.evaluation.graph.GraphScore;
import org.texnib.evaluation.run.Details;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Table 3. Every row but the last, which is the folder's system as it is, is tuned anew on the validation set. */
@Command(name = "ablate", description = "Measures on CROHME 2013 what each model adds. Writes nothing.")
final class Ablate implements Callable<Integer> {
    @Mixin
    private CommonOptions options;

    @Mixin
    private Folder folder;

    @Option(names = "--rounds", defaultValue = "1", description = "Rounds of tuning for a row (${DEFAULT-VALUE}).")
    private int rounds;

    @Option(names = "--one-in", defaultValue = "1", description = "Takes only one expression in so many, to save time.")
    private int oneIn;

    @Override
    public Integer call() throws IOException {
        run(
                Corpus.load(options.data()).validation(),
                Samples.readAll(options.data().resolve("crohme").resolve("test-2013.zip")));
        return 0;
    }

    /** From the last row up, so that each starts from the parameters of its nearest neighbour. */
    void run(List<Sample> validation, List<Sample> test) {
        Models whole = Models.read(folder::bytes);
        Parameters parameters = Parameters.parse(folder.text(Parameters.FILE));
        List<Trial> forTuning = Trial.of(thinned(validation), whole);
        List<Trial> forReport = Trial.of(thinned(test), whole);
        for (int row = Stage.values().length - 1; row >= 0; row--) {
            Stage stage = Stage.values()[row];
            System.out.println(stage.title());
            Models models = stage.models(whole, folder.text(Models.GRAMMAR_FILE));
            if (stage != Stage.GRAMMAR) {
                parameters = new Tuner(forTuning, models).tune(stage.parameters(parameters), rounds);
            }
            List<GraphScore> scores = new ArrayList<>();
            for (Trial trial : forReport) {
                scores.add(trial.score(trial.read(models, parameters).get(0).layout()));
            }
            Details.of(scores, thinned(test).size())
                    .forEach(figure -> System.out.println("  " + figure.name() + ": " + figure.value()));
        }
    }

    private List<Sample> thinned(List<Sample> samples) {
        return IntStream.range(0, samples.size())
                .filter(i -> i % Math.max(1, oneIn) == 0)
                .mapToObj(samples::get)
                .toList();
    }
}
