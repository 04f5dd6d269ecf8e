package org.texnib.training.bhuta;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.texnib.engines.bhuta.BhutaModel;
import org.texnib.engines.bhuta.Forest;
import org.texnib.evaluation.truth.Sample;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Trains the engine, and measures its parts on the validation set. */
@Command(name = "bhuta", description = "Trains the segmenter and the two forests of the bhuta engine.")
public final class TrainBhuta implements Callable<Integer> {
    /** Section 2.3. */
    private static final int RELATION_TREES = 50;

    // These keep the model under 2 MB.
    private static final int SYMBOL_TREES = 50;
    private static final int SMALLEST_SYMBOL_SPLIT = 3;
    private static final double SYMBOL_SHARE = 0.6;
    private static final int SMALLEST_RELATION_SPLIT = 8;
    private static final double RELATION_SHARE = 0.4;

    @Spec
    private CommandSpec spec;

    @Mixin
    private CommonOptions options;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the model goes (${DEFAULT-VALUE}).")
    private Path out = Path.of("models/engines");

    @Override
    public Integer call() throws IOException {
        Files.createDirectories(out);
        Corpus corpus = Corpus.load(options.data());
        BhutaModel model = train(corpus.training(), options.seed());
        Files.write(out.resolve(BhutaModel.FILE_NAME), model.toBytes());
        report(model, corpus.validation(), spec.commandLine().getOut());
        return 0;
    }

    static BhutaModel train(List<Sample> samples, long seed) {
        Examples examples = Examples.of(samples);
        return new BhutaModel(
                SegmenterSearch.best(examples.pairs()),
                new Grower(examples.symbols(), SMALLEST_SYMBOL_SPLIT, new Random(seed))
                        .grow(SYMBOL_TREES, SYMBOL_SHARE),
                new Grower(examples.relations(), SMALLEST_RELATION_SPLIT, new Random(seed))
                        .grow(RELATION_TREES, RELATION_SHARE));
    }

    static void report(BhutaModel model, List<Sample> samples, PrintWriter printer) {
        Examples examples = Examples.of(samples);
        printer.printf(
                Locale.ROOT,
                "Right on %d held-back expressions: pairs of strokes %.1f%%, symbols %.1f%%, relations %.1f%%%n",
                samples.size(),
                percent(examples.pairs(), each -> model.segmenter().merges(each.pair()) == each.together()),
                percent(examples.symbols(), each -> isRight(model.symbols(), each)),
                percent(examples.relations(), each -> isRight(model.relations(), each)));
        printer.flush();
    }

    private static boolean isRight(Forest forest, Grower.Example example) {
        return forest.vote(example.features()).get(0).getKey().equals(example.label());
    }

    private static <T> double percent(List<T> all, Predicate<T> right) {
        return 100.0 * all.stream().filter(right).count() / all.size();
    }
}
