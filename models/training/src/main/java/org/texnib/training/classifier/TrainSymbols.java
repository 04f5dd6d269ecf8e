package org.texnib.training.classifier;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.classifier.ShapeFeatures;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.storage.AtomicFiles;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.WordCorpus;
import org.texnib.training.glyphs.GlyphBank;
import org.texnib.training.glyphs.QuickLetters;
import org.texnib.training.synthesis.Composed;
import org.texnib.training.synthesis.Dice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Trains the symbol classifier. */
@Command(
        name = "symbols",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Trains the symbol classifier on the glyph banks, and measures it on their held-back parts.")
public final class TrainSymbols implements Callable<Integer> {
    private static final int BATCH = 512;
    private static final int REPORT_EVERY = 100;
    private static final int CHECKPOINT_EVERY = 500;

    /** Held-back glyphs of one symbol from one source. The limit keeps 1, 2 and x from being most of the measure. */
    private static final int MEASURED = 40;

    private static final int COARSE_PIXELS = 30;
    private static final int COARSE_POINTS = 8;

    @Spec
    private CommandSpec spec;

    @Option(names = "--data", paramLabel = "DIR", description = "The folder of corpora.")
    private Path data = Path.of("../shared/data");

    @Option(names = "--out", paramLabel = "FILE", description = "Where the weights go.")
    private Path out = Path.of("models/symbols.weights");

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "The state of the training; FILE.weights gets the weights so far.")
    private Path checkpoint = Path.of("models/training/target/symbols.checkpoint");

    @Option(names = "--resume", description = "Go on from the checkpoint. Give the same steps and seed as before.")
    private boolean resume;

    @Option(names = "--steps", paramLabel = "N", description = "Batches of " + BATCH + " distorted glyphs.")
    private int steps = 6000;

    @Option(names = "--seed", paramLabel = "N", description = "Decides the first weights and every batch.")
    private long seed = 1;

    @Override
    public Integer call() throws IOException {
        if (steps < 1) {
            throw new ParameterException(spec.commandLine(), "--steps must be at least 1");
        }
        if (resume && !Files.isRegularFile(checkpoint)) {
            throw new ParameterException(spec.commandLine(), "There is no checkpoint " + checkpoint + " to resume");
        }
        Files.createDirectories(checkpoint.toAbsolutePath().getParent());
        Files.createDirectories(out.toAbsolutePath().getParent());
        Corpus corpus = Corpus.load(data);
        List<GlyphBank> banks = GlyphBank.loadBoth(data, corpus.training(), corpus.validation());
        WordCorpus words = WordCorpus.load(data);
        QuickLetters quick = QuickLetters.of(words.training());
        GlyphBank bank = banks.get(0).with(quick.letters());
        Lessons lessons = new Lessons(bank, Composed.from(bank, new Dice(seed)), corpus.training(), quick.pairs());
        int classes = lessons.labels().size();
        SymbolNetwork network = resume ? SymbolNetwork.restore(checkpoint) : SymbolNetwork.create(classes, steps, seed);
        if (network.classes() != classes) {
            throw new IOException("The checkpoint " + checkpoint + " is for another symbol table or other data");
        }
        progress(
                "%d classes, of which %d are shipped",
                classes, lessons.shippedLabels().size());
        train(network, lessons);
        byte[] weights = weights(network, lessons);
        AtomicFiles.write(out, weights);
        report(
                new SymbolClassifier(Weights.parse(weights)),
                banks.get(1).with(QuickLetters.of(words.heldBack()).letters()));
        return 0;
    }

    private void train(SymbolNetwork network, Lessons lessons) throws IOException {
        long start = System.nanoTime();
        int first = network.stepsDone();
        double losses = 0;
        for (int step = first + 1; step <= steps; step++) {
            losses += step(network, lessons, seed, step);
            if (step % REPORT_EVERY == 0) {
                double rate = (double) (step - first) * BATCH / (System.nanoTime() - start) * 1e9;
                progress("step %d of %d: loss %.3f, %.0f glyphs/s", step, steps, losses / REPORT_EVERY, rate);
                losses = 0;
            }
            if (step % CHECKPOINT_EVERY == 0 || step == steps) {
                network.save(checkpoint);
                AtomicFiles.write(Path.of(checkpoint + ".weights"), weights(network, lessons));
            }
        }
    }

    private static byte[] weights(SymbolNetwork network, Lessons lessons) {
        return network.export(lessons.shippedLabels(), lessons::priorCorrection).toBytes();
    }

    /** A batch depends only on the seed and the step, so a resumed run sees what an unbroken one would. */
    static double step(SymbolNetwork network, Lessons lessons, long seed, int step) {
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + step);
        Distortion distortion = new Distortion(random);
        float[][] features = new float[BATCH][];
        int[] labels = new int[BATCH];
        for (int i = 0; i < BATCH; i++) {
            Lessons.Example example = lessons.draw(random);
            features[i] = ShapeFeatures.of(distortion.apply(example.ink()));
            labels[i] = example.label();
        }
        return network.learn(features, labels);
    }

    private void report(SymbolClassifier classifier, GlyphBank heldBack) {
        PrintWriter results = spec.commandLine().getOut();
        UnaryOperator<Ink> coarse = ink -> Distortion.coarse(ink, COARSE_PIXELS, COARSE_POINTS);
        results.println("As written: " + Accuracy.of(classifier, heldBack, MEASURED, UnaryOperator.identity()));
        results.println("Coarse: " + Accuracy.of(classifier, heldBack, MEASURED, coarse));
        results.println("Last stroke first: " + Accuracy.of(classifier, heldBack, MEASURED, TrainSymbols::backwards));
        results.flush();
    }

    private static Ink backwards(Ink ink) {
        List<Stroke> strokes = new ArrayList<>(ink.strokes());
        Collections.reverse(strokes);
        return new Ink(strokes);
    }

    private void progress(String format, Object... values) {
        spec.commandLine().getErr().println(String.format(Locale.ROOT, format, values));
    }
}
