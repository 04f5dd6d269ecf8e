package org.texnib.training.tuning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.internal.Mixture;
import org.texnib.recognition.internal.Mixture.Weight;
import org.texnib.recognition.internal.Models;
import org.texnib.training.CommonOptions;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Tunes the weights between the models, one at a time, for the greatest belief in the truth. That is smoother than the
 * count of right answers, and it also makes the confidence of a symbol mean what it says.
 */
@Command(name = "mixture", description = "Tunes the weights between the models on the validation split.")
public final class TuneMixture implements Callable<Integer> {
    static final String HEADER = "# The terms are explained in Mixture.java. `./texnib train mixture` tunes them.\n";

    private static final int SYNTHETIC_FORMULAE = 700;
    private static final int NONSENSE = 200;

    /** An expression that no mixture gets right must not pull on the weights. */
    private static final double HOPELESS = 0.05;

    @Mixin
    private CommonOptions options;

    @Option(names = "--rounds", defaultValue = "2", description = "Passes over all the weights (${DEFAULT-VALUE}).")
    private int rounds;

    @Parameters(paramLabel = "FILE", description = "Where to write them: models/mixture.properties.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        Models models = Models.shipped();
        Corpus corpus = Corpus.load(options.data());
        Synthesiser synthesiser = Synthesiser.heldBack(options.data(), corpus);
        Dice dice = new Dice(options.seed());
        List<List<Trial>> sets = List.of(
                trials(corpus.validation().stream(), models),
                trials(Stream.generate(() -> synthesiser.formula(dice)).limit(SYNTHETIC_FORMULAE), models),
                trials(Stream.generate(() -> synthesiser.nonsense(dice)).limit(NONSENSE), models));
        List<Trial> all = sets.stream().flatMap(List::stream).toList();
        report(sets, models);
        for (int round = 0; round < rounds; round++) {
            List<Weight> weights = new ArrayList<>(List.of(Weight.values()));
            weights.remove(Weight.DOCUMENT);
            Collections.shuffle(weights, dice.fork());
            models = tuned(weights, all, models);
            report(sets, models);
            Files.writeString(file, HEADER + models.mixture());
        }
        return 0;
    }

    private static List<Trial> trials(Stream<Sample> samples, Models models) {
        return samples.filter(Trial::fits)
                .map(sample -> Trial.of(sample, models))
                .toList();
    }

    private static void report(List<List<Trial>> sets, Models models) {
        System.out.println("CROHME validation: " + Score.of(sets.get(0), models) + "; synthetic formulae: "
                + Score.of(sets.get(1), models) + "; synthetic nonsense: " + Score.of(sets.get(2), models));
    }

    /** Moves each weight to the top of the parabola through three values of the objective. */
    private static Models tuned(List<Weight> weights, List<Trial> trials, Models start) {
        Models models = start;
        for (Weight weight : weights) {
            Mixture mixture = models.mixture();
            double now = mixture.of(weight);
            double step = Math.max(0.08, 0.25 * now);
            double less = objective(trials, models.with(mixture.with(weight, now - step)));
            double here = objective(trials, models);
            double more = objective(trials, models.with(mixture.with(weight, now + step)));
            double bend = Math.max(1e-9, 2 * here - less - more);
            double next = Math.max(0, now + step * Math.max(-1.5, Math.min(1.5, (more - less) / (2 * bend))));
            models = models.with(mixture.with(weight, next));
            System.err.printf(Locale.ROOT, "%.4f: %s from %.2f to %.2f%n", here, weight, now, next);
        }
        return models;
    }

    static double objective(List<Trial> trials, Models models) {
        return trials.stream()
                .mapToDouble(trial -> Math.log(HOPELESS + trial.beliefInTruth(models)))
                .average()
                .orElseThrow();
    }
}
