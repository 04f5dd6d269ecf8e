package org.texnib.training.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.language.Cursor;
import org.texnib.recognition.internal.language.NeuralModel;
import org.texnib.recognition.internal.language.TokenIds;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.storage.AtomicFiles;
import org.texnib.recognition.internal.structure.Unfinished;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.Formulae;
import org.texnib.training.corpus.Trees;
import org.texnib.training.network.Framework;
import org.texnib.training.network.Trainer;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Trains the neural language model. */
@Command(name = "neural", description = "Trains the neural language model on the formulae.")
public final class TrainNeural implements Callable<Integer> {
    private static final int WIDTH = 96;
    private static final int TOKENS_IN_BATCH = 2000;

    private static final double WARM_UP = 0.02;

    // The formulae are few, and would soon be known by heart.
    private static final float DROPOUT = 0.12f;
    private static final float DECAY = 0.15f;

    /** The share of formulae that get another letter for one of theirs, which teaches that letters come back. */
    private static final double RENAMED = 0.3;

    @Mixin
    private CommonOptions options;

    @Option(names = "--epochs", defaultValue = "28", description = "Passes over the formulae (${DEFAULT-VALUE}).")
    private int epochs;

    @Option(
            names = "--engine",
            defaultValue = "dl4j",
            description = "dl4j, or djl, which is faster (${DEFAULT-VALUE}).")
    private String engine;

    @Option(names = "--from", paramLabel = "FILE", description = "Weights to start from, in place of random ones.")
    private Path from;

    @Option(names = "--rate", defaultValue = "0.008", description = "The highest learning rate (${DEFAULT-VALUE}).")
    private double rate;

    @Parameters(paramLabel = "FILE", description = "Where to write it: models/language.weights.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        Formulae formulae = Formulae.load(options.data());
        List<Layout> training = formulae.trainingWith(Corpus.load(options.data())).stream()
                .map(Unfinished::of)
                .toList();
        TokenIds tokens = TrainLanguage.tokens();
        Weights untrained = Predictions.untrained(tokens, WIDTH, options.seed());
        Weights weights =
                from == null ? untrained : Predictions.continued(Weights.parse(Files.readAllBytes(from)), untrained);
        Trainer trainer = new Trainer(Framework.named(engine), Runnable::run, weights, DECAY);
        Random random = new Random(options.seed());
        for (int epoch = 0; epoch < epochs; epoch++) {
            List<List<Sentence>> batches = batches(training, tokens, random);
            for (int i = 0; i < batches.size(); i++) {
                double progress = (epoch + (i + 0.5) / batches.size()) / epochs;
                trainer.step(List.of(new Predictions(batches.get(i), DROPOUT, random.nextLong())), (float)
                        (rate * Math.min(progress / WARM_UP, 1 - progress)));
            }
            AtomicFiles.write(file, weights.toBytes());
            System.out.printf(
                    Locale.ROOT,
                    "epoch %d of %d: perplexity %.2f on the formulae held back%n",
                    epoch + 1,
                    epochs,
                    perplexity(new NeuralModel(weights), formulae.heldBack(), tokens));
        }
        return 0;
    }

    static double perplexity(NeuralModel model, List<Layout> formulae, TokenIds tokens) {
        DoubleSummaryStatistics logProbs = new DoubleSummaryStatistics();
        for (Layout formula : formulae) {
            NeuralModel.Prefix[] prefix = {model.beginning()};
            Cursor.read(Unfinished.of(formula), tokens, (before, token) -> {
                prefix[0] = prefix[0].upTo(before);
                logProbs.accept(Math.log(prefix[0].probability(token)));
            });
        }
        return Math.exp(-logProbs.getAverage());
    }

    /** Each of nearly one length, so that little is padded. */
    private static List<List<Sentence>> batches(List<Layout> formulae, TokenIds tokens, Random random) {
        List<Sentence> sentences = new ArrayList<>();
        for (Layout formula : formulae) {
            Layout donor = formulae.get(random.nextInt(formulae.size()));
            sentences.add(
                    Sentence.of(random.nextDouble() < RENAMED ? renamed(formula, donor, random) : formula, tokens));
        }
        Collections.shuffle(sentences, random);
        sentences.sort(Comparator.comparingInt(Sentence::length).reversed());
        List<List<Sentence>> batches = new ArrayList<>();
        int from = 0;
        while (from < sentences.size()) {
            int to = Math.min(
                    sentences.size(),
                    from + TOKENS_IN_BATCH / sentences.get(from).length());
            batches.add(sentences.subList(from, to));
            from = to;
        }
        Collections.shuffle(batches, random);
        return batches;
    }

    /** One of its letters is replaced throughout by one of the donor's. */
    private static Layout renamed(Layout formula, Layout donor, Random random) {
        List<String> own = letters(formula);
        List<String> others = letters(donor);
        if (own.isEmpty() || others.isEmpty()) {
            return formula;
        }
        String old = own.get(random.nextInt(own.size()));
        String other = others.get(random.nextInt(others.size()));
        return Trees.map(formula, node -> node.symbol().equals(old) ? Trees.renamed(node, other) : node);
    }

    private static List<String> letters(Layout formula) {
        return formula.nodes().stream()
                .map(Layout::symbol)
                .filter(symbol -> Symbols.standard().role(symbol) == Role.LETTER)
                .toList();
    }
}
