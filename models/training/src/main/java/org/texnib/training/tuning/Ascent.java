package org.texnib.training.tuning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.recognition.internal.mixture.Mixture.Group;
import org.texnib.recognition.internal.mixture.Mixture.Weight;
import org.texnib.training.synthesis.Dice;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Tunes weights of the mixture, one at a time, for the greatest belief in the truth. That is smoother than the count of
 * right answers, and it also makes the confidence of a symbol mean what it says.
 */
public final class Ascent {
    private static final String HEADER =
            "# Mixture.java explains the terms, and docs/training.md how they are tuned.\n";

    /** An expression that no mixture gets right must not pull on the weights. */
    private static final double HOPELESS = 0.05;

    private static final double SHORTEST_STEP = 0.08;

    /** In steps. */
    private static final double LONGEST_MOVE = 2;

    @Option(names = "--rounds", defaultValue = "2", description = "Passes over the weights (${DEFAULT-VALUE}).")
    private int rounds;

    @Option(names = "--share", defaultValue = "1", description = "The share of the ink to use (${DEFAULT-VALUE}).")
    private double share;

    @Parameters(paramLabel = "FILE", description = "Where to write them: models/mixture.properties.")
    private Path file;

    /** The share that was asked for, and at least one. */
    <T> List<T> some(List<T> all) {
        return all.stream().limit(Math.max(1, Math.round(share * all.size()))).toList();
    }

    /** Reports before the first round, and saves and reports after each. */
    public void tune(Group group, List<Trial> trials, Models start, Dice dice, Consumer<Models> report)
            throws IOException {
        Models models = start;
        report.accept(models);
        for (int round = 0; round < rounds; round++) {
            List<Weight> weights = new ArrayList<>(group.weights());
            Collections.shuffle(weights, dice.fork());
            for (Weight weight : weights) {
                models = models.with(improved(weight, trials, models));
            }
            save(models.mixture());
            report.accept(models);
        }
    }

    void save(Mixture mixture) throws IOException {
        Files.writeString(file, HEADER + mixture);
    }

    /** Moves the weight to the top of the parabola through three values of the objective. */
    private static Mixture improved(Weight weight, List<Trial> trials, Models models) {
        Mixture mixture = models.mixture();
        double now = mixture.of(weight);
        double step = Math.max(SHORTEST_STEP, 0.25 * now);
        double middle = Math.max(now, step);
        double less = objective(trials, models.with(mixture.with(weight, middle - step)));
        double here = objective(trials, models.with(mixture.with(weight, middle)));
        double more = objective(trials, models.with(mixture.with(weight, middle + step)));
        double bend = Math.max(1e-9, 2 * here - less - more);
        double move = Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, (more - less) / (2 * bend)));
        double next = Math.max(0, middle + step * move);
        System.err.printf(Locale.ROOT, "%.4f: %s from %.2f to %.2f%n", here, weight, now, next);
        return mixture.with(weight, next);
    }

    static double objective(List<Trial> trials, Models models) {
        return trials.stream()
                .mapToDouble(trial -> Math.log(HOPELESS + trial.beliefInTruth(models)))
                .average()
                .orElseThrow();
    }
}
