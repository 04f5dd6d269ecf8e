package org.texnib.training.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.options.CommonOptions;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trains the stroke network. */
@Command(name = "strokes", description = "Trains the stroke network. Run it again to resume.", showDefaultValues = true)
public final class TrainStrokes implements Callable<Integer> {
    private static final int STROKES_IN_BATCH = 512;
    private static final int BATCHES_IN_STEP = 6;

    private static final double COOLING = 0.75;

    @Mixin
    private CommonOptions options;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "For the checkpoint and strokes.weights.")
    private Path out;

    @Option(names = "--from", paramLabel = "FILE", description = "Weights to start from, in place of random ones.")
    private Path from;

    @Option(names = "--steps", defaultValue = "12000", description = "Steps in all, of about 200 expressions each.")
    private int steps;

    @Option(names = "--rate", defaultValue = "0.003", description = "The highest learning rate.")
    private double rate;

    @Option(names = "--engine", defaultValue = "dl4j", description = "dl4j, or djl, which is faster.")
    private String engine;

    @Option(names = "--threads", defaultValue = "2", description = "The result does not depend on this.")
    private int threads;

    @Override
    public Integer call() throws IOException {
        Weights weights = from != null
                ? Relabelling.of(Weights.parse(Files.readAllBytes(from)), Runs.afterSymbols())
                : Architecture.STANDARD.initialise(Runs.afterSymbols(), options.seed());
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            train(new Trainer(Framework.named(engine), pool, weights), weights);
        } finally {
            pool.shutdownNow();
        }
        return 0;
    }

    private void train(Trainer trainer, Weights weights) throws IOException {
        ResumableRun run = ResumableRun.open(trainer, weights, out, "strokes");
        Synthesiser synthesiser = Synthesiser.forTraining(options.data(), Corpus.load(options.data()));
        Dice dice = new Dice(options.seed() * 1_000_003 + trainer.steps());
        Buckets buckets = new Buckets(() -> synthesiser.lesson(dice), STROKES_IN_BATCH);
        run.finish(
                new Schedule(steps, rate, COOLING),
                () -> Stream.generate(buckets::next)
                        .map(Expressions::new)
                        .limit(BATCHES_IN_STEP)
                        .toList(),
                batch -> batch.samples().size());
    }
}
