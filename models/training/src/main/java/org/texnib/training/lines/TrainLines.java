package org.texnib.training.lines;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.internal.lines.LineModel;
import org.texnib.recognition.internal.lines.MergeFeatures;
import org.texnib.recognition.internal.lines.Segmentation;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.storage.AtomicFiles;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.lines.Merges.Merge;
import org.texnib.training.network.Framework;
import org.texnib.training.network.Trainer;
import org.texnib.training.options.CommonOptions;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Trains the line model. Each round segments new pages with the model so far, forbids its wrong merges, and adds the
 * pairs that it was asked about to the examples. So it learns from the clusters that it will meet.
 */
@Command(name = "lines", description = "Trains the model that finds the lines of a page.")
public final class TrainLines implements Callable<Integer> {
    private static final int ROUNDS = 4;
    private static final int PAIRS_IN_STEP = 1024;
    private static final int PAGES_A_STEP = 24;
    private static final double PEAK_RATE = 0.012;
    private static final double WARM_UP = 0.03;
    private static final int VALIDATION_PAGES = 1000;

    /** Most pairs are easy, and only this share of those is kept. */
    private static final double EASY_SHARE = 0.1;

    @Mixin
    private CommonOptions options;

    @Option(names = "--steps", defaultValue = "1200", description = "Steps in all (${DEFAULT-VALUE}).")
    private int steps;

    @Parameters(paramLabel = "FILE", description = "Where to write it: lines.weights.")
    private Path file;

    private final List<Merge> merges = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Corpus corpus = Corpus.load(options.data());
        Synthesiser synthesiser = Synthesiser.forTraining(options.data(), corpus);
        Dice dice = new Dice(options.seed());
        List<Sample> formulae = Stream.concat(
                        corpus.training().stream(),
                        Stream.generate(() -> dice.chance(0.15) ? synthesiser.table(dice) : synthesiser.lesson(dice))
                                .limit(4L * steps))
                .map(RandomPages::outlined)
                .toList();
        RandomPages pages = new RandomPages(() -> dice.among(formulae), dice);
        Weights weights = Merges.untrained(options.seed());
        Trainer trainer = new Trainer(Framework.named("dl4j"), Runnable::run, weights);
        int roundSteps = Math.max(1, steps / ROUNDS);
        for (int step = 0; step < steps; step++) {
            if (step % roundSteps == 0) {
                ToDoubleFunction<float[]> model =
                        step == 0 ? features -> dice.between(0, 9) : new LineModel(weights)::logOdds;
                for (int page = 0; page < roundSteps * PAGES_A_STEP; page++) {
                    gather(pages.next(), model, dice);
                }
            }
            double progress = (step + 0.5) / steps;
            Merges batch = new Merges(Stream.generate(() -> dice.among(merges))
                    .limit(PAIRS_IN_STEP)
                    .toList());
            trainer.step(List.of(batch), (float) (PEAK_RATE * Math.min(progress / WARM_UP, 1 - progress)));
            if ((step + 1) % roundSteps == 0) {
                report(step + 1, new LineModel(weights), corpus.validation());
            }
        }
        AtomicFiles.write(file, weights.toBytes());
        return 0;
    }

    private void gather(Stacked page, ToDoubleFunction<float[]> model, Dice dice) {
        new Segmentation(page.ink(), (one, other) -> {
            float[] features = MergeFeatures.of(one, other);
            boolean right = page.belongTogether(one.strokes(), other.strokes());
            double logOdds = model.applyAsDouble(features);
            if ((right ? logOdds : -logOdds) < 7 || dice.chance(EASY_SHARE)) {
                merges.add(new Merge(features, right));
            }
            return right ? Math.max(logOdds, -1) : Double.NEGATIVE_INFINITY;
        });
    }

    private void report(int step, LineModel model, List<Sample> validation) {
        Dice dice = new Dice(0);
        RandomPages pages = new RandomPages(() -> RandomPages.outlined(dice.among(validation)), dice);
        int lines = 0;
        int found = 0;
        for (int i = 0; i < VALIDATION_PAGES; i++) {
            Stacked page = pages.next();
            lines += page.lines().size();
            found += (int) new Segmentation(page.ink(), model)
                    .lines().stream().filter(page.lines()::contains).count();
        }
        long cut = validation.stream()
                .filter(sample ->
                        new Segmentation(sample.ink(), model).lines().get(0).size()
                                < sample.ink().strokes().size())
                .count();
        System.out.printf(
                Locale.ROOT,
                "step %d of %d, %d pairs: %.1f%% of %d validation lines found exactly; %d of %d lone formulae cut%n",
                step,
                steps,
                merges.size(),
                100.0 * found / lines,
                lines,
                cut,
                validation.size());
    }
}
