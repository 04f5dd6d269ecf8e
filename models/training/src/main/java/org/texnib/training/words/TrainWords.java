package org.texnib.training.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.storage.AtomicFiles;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.WordCorpus;
import org.texnib.training.network.Framework;
import org.texnib.training.network.Trainer;
import org.texnib.training.options.CommonOptions;
import org.texnib.training.synthesis.Dice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trains the word network. */
@Command(name = "words", description = "Trains the word network. Run it again to resume.", showDefaultValues = true)
public final class TrainWords implements Callable<Integer> {
    private static final int BATCHES_IN_STEP = 6;
    private static final int WARM_UP_STEPS = 100;
    private static final int STEPS_IN_REPORT = 50;

    /** The share of the run over which the learning rate falls to nothing. */
    private static final double COOLING = 0.7;

    @Mixin
    private CommonOptions options;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "For the checkpoint and words.weights.")
    private Path out;

    @Option(names = "--steps", defaultValue = "8000", description = "Steps in all, of about 120 words each.")
    private int steps;

    @Option(names = "--rate", defaultValue = "0.004", description = "The highest learning rate.")
    private double rate;

    @Option(names = "--engine", defaultValue = "dl4j", description = "dl4j, or djl, which is faster.")
    private String engine;

    @Override
    public Integer call() throws IOException {
        Weights weights = WordBatch.firstWeights(options.seed());
        Trainer trainer = new Trainer(Framework.named(engine), Runnable::run, weights);
        Path checkpoint = Files.createDirectories(out).resolve("words.checkpoint");
        if (Files.exists(checkpoint)) {
            trainer.restore(checkpoint);
        }
        WordExamples examples = new WordExamples(
                WordCorpus.load(options.data()).training(),
                Corpus.load(options.data()).training(),
                new Dice(options.seed() * 1_000_003 + trainer.steps()));
        while (trainer.steps() < steps) {
            long start = System.nanoTime();
            int count = Math.min(STEPS_IN_REPORT, steps - trainer.steps());
            double loss = 0;
            int seen = 0;
            for (int i = 0; i < count; i++) {
                List<WordBatch> batches =
                        Stream.generate(examples::next).limit(BATCHES_IN_STEP).toList();
                loss += trainer.step(batches, rateAt(trainer.steps() + 1)) / count;
                seen += batches.stream()
                        .mapToInt(batch -> batch.examples().size())
                        .sum();
            }
            trainer.save(checkpoint);
            double seconds = (System.nanoTime() - start) / 1e9;
            System.err.printf(
                    Locale.ROOT,
                    "step %d of %d: loss %.4f, %.0f words/s, %.0f min left%n",
                    trainer.steps(),
                    steps,
                    loss,
                    seen / seconds,
                    (steps - trainer.steps()) * seconds / count / 60);
            AtomicFiles.write(out.resolve("words.weights"), weights.toBytes());
        }
        // A kill may have come between the last checkpoint and its weights.
        AtomicFiles.write(out.resolve("words.weights"), weights.toBytes());
        return 0;
    }

    private float rateAt(int step) {
        double left = 1 - (double) step / steps;
        return (float) (rate * Math.min(Math.min(1, (double) step / WARM_UP_STEPS), 0.005 + left / COOLING));
    }
}
