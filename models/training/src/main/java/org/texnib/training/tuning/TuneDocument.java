package org.texnib.training.tuning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.texnib.recognition.internal.Mixture;
import org.texnib.recognition.internal.Models;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.CommonOptions;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.Formulae;
import org.texnib.training.language.TrainLanguage;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * Tunes the weight of the document on the last third of a book. The shipped language model has read that book and
 * would leave the document nothing to add, so one that has not stands in for it.
 */
@Command(name = "document", description = "Tunes the weight of the document's notation.")
public final class TuneDocument implements Callable<Integer> {
    private static final double[] WEIGHTS = {0, 0.4, 0.6, 0.8, 1, 1.3};

    /** Formulae on a typical page. */
    private static final int PAGE = 14;

    @Mixin
    private CommonOptions options;

    @Parameters(paramLabel = "FILE", description = "Where to write it: models/mixture.properties.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        List<Layout> book = Formulae.book(options.data());
        int unread = book.size() * 2 / 3;
        List<Layout> read = new ArrayList<>(Formulae.load(options.data()).training());
        read.removeAll(new HashSet<>(book.subList(unread, book.size())));
        Models shipped = Models.shipped();
        Models models = new Models(
                shipped.network(),
                shipped.classifier(),
                shipped.grammar(),
                TrainLanguage.estimate(read),
                shipped.mixture());
        Synthesiser synthesiser = Synthesiser.heldBack(options.data(), Corpus.load(options.data()));
        Dice dice = new Dice(options.seed());
        List<Trial> trials = new ArrayList<>();
        for (int i = unread; i < book.size(); i += 2) {
            List<Layout> earlier = book.subList(i - dice.from(1, PAGE), i);
            synthesiser
                    .write(book.get(i), dice)
                    .filter(Trial::fits)
                    .ifPresent(sample -> trials.add(Trial.of(sample, models).in(earlier, models)));
        }
        Mixture best = models.mixture();
        double highest = Double.NEGATIVE_INFINITY;
        for (double weight : WEIGHTS) {
            Models tried = models.with(models.mixture().with(Mixture.Weight.DOCUMENT, weight));
            double objective = TuneMixture.objective(trials, tried);
            System.out.printf(Locale.ROOT, "%.1f: %.4f; %s%n", weight, objective, Score.of(trials, tried));
            if (objective > highest) {
                highest = objective;
                best = tried.mixture();
            }
        }
        Files.writeString(file, TuneMixture.HEADER + best);
        return 0;
    }
}
