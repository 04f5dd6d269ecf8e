package org.texnib.training.alvaro;

import java.io.IOException;
import java.util.Random;
import java.util.concurrent.Callable;
import org.texnib.engines.alvaro.Models;
import org.texnib.engines.alvaro.Statistics;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Sections 7.3.2 to 7.3.5. */
@Command(name = "models", description = "Estimates the mixtures, the durations and the grammar's probabilities.")
final class EstimateModels implements Callable<Integer> {
    @Mixin
    private CommonOptions options;

    @Mixin
    private Folder folder;

    @Override
    public Integer call() throws IOException {
        String grammar = folder.text(Models.GRAMMAR_FILE);
        Corpus corpus = Corpus.load(options.data());
        Statistics statistics = new Examples(corpus.training()).statistics(new Random(options.seed()));
        folder.write(Statistics.FILE, statistics.text());
        System.out.println("In validation: " + new Examples(corpus.validation()).report(statistics));
        // Each formula counts once, or those that many people copied would make the grammar.
        folder.write(Models.GRAMMAR_FILE, RuleEstimator.estimated(grammar, corpus.formulae()));
        return 0;
    }
}
