package org.texnib.training.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.WordCorpus;
import org.texnib.training.network.Framework;
import org.texnib.training.network.ResumableRun;
import org.texnib.training.network.Schedule;
import org.texnib.training.network.Trainer;
import org.texnib.training.options.CommonOptions;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trains the word network. */
@Command(name = "words", description = "Trains the word network. Run it again to resume.", showDefaultValues = true)
public final class TrainWords implements Callable<Integer> {
    private static final int BATCHES_IN_STEP = 6;

    private static final double COOLING = 0.7;

    @Mixin
    private CommonOptions options;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "For the checkpoint and words.weights.")
    private Path out;

    @Option(names = "--from", paramLabel = "FILE", description = "Weights to start from, in place of random ones.")
    private Path from;

    @Option(names = "--steps", defaultValue = "8000", description = "Steps in all, of about 120 words each.")
    private int steps;

    @Option(names = "--rate", defaultValue = "0.004", description = "The highest learning rate.")
    private double rate;

    @Option(names = "--engine", defaultValue = "dl4j", description = "dl4j, or djl, which is faster.")
    private String engine;

    @Override
    public Integer call() throws IOException {
        Weights weights =
                from == null ? WordBatch.firstWeights(options.seed()) : Weights.parse(Files.readAllBytes(from));
        Trainer trainer = new Trainer(Framework.named(engine), Runnable::run, weights);
        ResumableRun run = ResumableRun.open(trainer, weights, out, "words");
        Corpus corpus = Corpus.load(options.data());
        WordExamples examples = new WordExamples(
                WordCorpus.load(options.data()).training(),
                corpus.training(),
                Synthesiser.forTraining(options.data(), corpus),
                new Dice(options.seed() * 1_000_003 + trainer.steps()));
        run.finish(
                new Schedule(steps, rate, COOLING),
                () -> Stream.generate(examples::next).limit(BATCHES_IN_STEP).toList(),
                batch -> batch.examples().size());
        return 0;
    }
}
