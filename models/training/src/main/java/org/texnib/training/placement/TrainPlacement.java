package org.texnib.training.placement;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.network.SparseInk;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.placement.PlacementModel;
import org.texnib.recognition.internal.placement.Ruler;
import org.texnib.recognition.internal.placement.Situation;
import org.texnib.recognition.internal.placement.Situations;
import org.texnib.recognition.internal.storage.AtomicFiles;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.Trees;
import org.texnib.training.network.Framework;
import org.texnib.training.network.Trainer;
import org.texnib.training.options.CommonOptions;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Trains the placement model. */
@Command(name = "placement", description = "Trains the model of where symbols lie and how large they are.")
public final class TrainPlacement implements Callable<Integer> {
    private static final int SYMBOLS_IN_STEP = 2048;
    private static final int STEPS_IN_REPORT = 250;
    private static final double PEAK_RATE = 0.01;
    private static final double WARM_UP = 0.03;

    /** Writing ink takes longer than learning from it, so each symbol is used about three times. */
    private static final int EXPRESSIONS_A_STEP = 60;

    /** The share of symbols whose name is hidden, which teaches what to expect of a taught one. */
    private static final double UNNAMED = 0.02;

    @Mixin
    private CommonOptions options;

    @Option(names = "--steps", defaultValue = "2000", description = "Steps in all (${DEFAULT-VALUE}).")
    private int steps;

    @Parameters(paramLabel = "FILE", description = "Where to write it: models/placement.weights.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        Corpus corpus = Corpus.load(options.data());
        Synthesiser synthesiser = Synthesiser.forTraining(options.data(), corpus);
        Dice dice = new Dice(options.seed());
        List<Situation> training = situations(Stream.generate(() -> partlyUnnamed(synthesiser.lesson(dice), dice))
                .limit((long) steps * EXPRESSIONS_A_STEP));
        List<Situation> validation = situations(corpus.validation().stream());
        Weights weights = Placings.untrained(
                Symbols.standard().all().stream().map(Symbol::latex).toList(), options.seed());
        Trainer trainer = new Trainer(Framework.named("dl4j"), Runnable::run, weights);
        for (int step = 1; step <= steps; step++) {
            double progress = (step - 0.5) / steps;
            Placings batch = new Placings(Stream.generate(() -> dice.among(training))
                    .limit(SYMBOLS_IN_STEP)
                    .toList());
            trainer.step(List.of(batch), (float) (PEAK_RATE * Math.min(progress / WARM_UP, 1 - progress)));
            if (step % STEPS_IN_REPORT == 0 || step == steps) {
                AtomicFiles.write(file, weights.toBytes());
                report(step, new PlacementModel(weights), validation);
            }
        }
        return 0;
    }

    private void report(int step, PlacementModel model, List<Situation> validation) {
        System.out.printf(
                Locale.ROOT,
                "step %d of %d: log density %.3f for a symbol of the validation split%n",
                step,
                steps,
                validation.stream().mapToDouble(model::logDensity).average().orElseThrow());
    }

    private static List<Situation> situations(Stream<Sample> samples) {
        return samples.flatMap(
                        sample -> Situations.of(sample.truth(), new Ruler(SparseInk.rounded(sample.ink()))).stream())
                .toList();
    }

    private static Sample partlyUnnamed(Sample sample, Dice dice) {
        Layout truth = Trees.map(sample.truth(), node -> dice.chance(UNNAMED) ? Trees.renamed(node, "\\taught") : node);
        return new Sample(sample.name(), sample.ink(), truth);
    }
}
