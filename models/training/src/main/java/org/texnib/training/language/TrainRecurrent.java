package org.texnib.training.language;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.texnib.recognition.internal.language.Cursor;
import org.texnib.recognition.internal.language.RecurrentModel;
import org.texnib.recognition.internal.language.Tokens;
import org.texnib.recognition.internal.latex.Canonical;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.storage.AtomicFiles;
import org.texnib.recognition.internal.symbols.Symbol.Role;
import org.texnib.recognition.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.CommonOptions;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.Formulae;
import org.texnib.training.corpus.Trees;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Trains the recurrent language model. */
@Command(name = "recurrent", description = "Trains the recurrent language model on the formulae.")
public final class TrainRecurrent implements Callable<Integer> {
    private static final int CELLS = 160;
    private static final int TOKENS_IN_BATCH = 1200;
    private static final double PEAK_RATE = 0.012;
    private static final double WARM_UP = 0.02;

    /** The share of formulae that get another letter for one of theirs, which teaches that letters come back. */
    private static final double RENAMED = 0.2;

    @Mixin
    private CommonOptions options;

    @Option(names = "--epochs", defaultValue = "7", description = "Passes over the formulae (${DEFAULT-VALUE}).")
    private int epochs;

    @Parameters(paramLabel = "FILE", description = "Where to write it: models/language.weights.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        Formulae formulae = Formulae.load(options.data());
        List<Layout> training = formulae.trainingWith(Corpus.load(options.data())).stream()
                .map(Canonical::of)
                .toList();
        Tokens tokens = TrainLanguage.tokens();
        RecurrentNetwork network = new RecurrentNetwork(tokens, CELLS, options.seed());
        Random random = new Random(options.seed());
        for (int epoch = 0; epoch < epochs; epoch++) {
            List<List<Sentence>> batches = batches(training, tokens, random);
            for (int i = 0; i < batches.size(); i++) {
                double progress = (epoch + (i + 0.5) / batches.size()) / epochs;
                network.learn(batches.get(i), PEAK_RATE * Math.min(progress / WARM_UP, 1 - progress));
            }
            Weights weights = network.export();
            AtomicFiles.write(file, weights.toBytes());
            System.out.printf(
                    Locale.ROOT,
                    "epoch %d of %d: perplexity %.2f on the formulae held back%n",
                    epoch + 1,
                    epochs,
                    perplexity(new RecurrentModel(weights), formulae.heldBack(), tokens));
        }
        return 0;
    }

    static double perplexity(RecurrentModel model, List<Layout> formulae, Tokens tokens) {
        DoubleSummaryStatistics logProbs = new DoubleSummaryStatistics();
        for (Layout formula : formulae) {
            RecurrentModel.Prefix[] prefix = {model.beginning()};
            Cursor.read(Canonical.of(formula), tokens, (before, token) -> {
                prefix[0] = prefix[0].upTo(before);
                logProbs.accept(Math.log(prefix[0].probability(token)));
            });
        }
        return Math.exp(-logProbs.getAverage());
    }

    /** Each of one length, so that nothing is padded. */
    private static List<List<Sentence>> batches(List<Layout> formulae, Tokens tokens, Random random) {
        Map<Integer, List<Sentence>> byLength = new TreeMap<>();
        for (Layout formula : formulae) {
            Layout donor = formulae.get(random.nextInt(formulae.size()));
            Sentence sentence =
                    Sentence.of(random.nextDouble() < RENAMED ? renamed(formula, donor, random) : formula, tokens);
            byLength.computeIfAbsent(sentence.length(), length -> new ArrayList<>())
                    .add(sentence);
        }
        List<List<Sentence>> batches = new ArrayList<>();
        byLength.forEach((length, all) -> {
            Collections.shuffle(all, random);
            int count = 1 + all.size() * length / TOKENS_IN_BATCH;
            for (int i = 0; i < count; i++) {
                batches.add(all.subList(i * all.size() / count, (i + 1) * all.size() / count));
            }
        });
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
