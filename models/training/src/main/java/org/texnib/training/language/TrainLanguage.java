package org.texnib.training.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.texnib.recognition.internal.language.Cursor;
import org.texnib.recognition.internal.language.LanguageModel;
import org.texnib.recognition.internal.language.TokenIds;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.internal.structure.Unfinished;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.Formulae;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Estimates the language model. */
@Command(name = "language", description = "Estimates the language model from the formulae.")
public final class TrainLanguage implements Callable<Integer> {
    @Mixin
    private CommonOptions options;

    @Parameters(paramLabel = "FILE", description = "Where to write it: models/language.ngrams.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        Formulae formulae = Formulae.load(options.data());
        List<Layout> training = formulae.trainingWith(Corpus.load(options.data()));
        LanguageModel model = estimate(training);
        Files.write(file, model.toBytes());
        DoubleSummaryStatistics logProbs = new DoubleSummaryStatistics();
        for (Layout formula : formulae.heldBack()) {
            Cursor.read(
                    Unfinished.of(formula),
                    model.tokens(),
                    (before, token) -> logProbs.accept(model.logProb(before, token)));
        }
        System.out.printf(
                Locale.ROOT,
                "%d formulae; perplexity %.2f on those held back%n",
                training.size(),
                Math.exp(-logProbs.getAverage()));
        return 0;
    }

    static TokenIds tokens() {
        return new TokenIds(Runs.afterSymbols());
    }

    public static LanguageModel estimate(List<Layout> formulae) {
        TokenIds tokens = tokens();
        KneserNey text = new KneserNey(tokens.count());
        KneserNey tree = new KneserNey(tokens.count());
        KneserNey kinds = new KneserNey(TokenIds.KINDS);
        for (Layout formula : formulae) {
            Cursor.read(Unfinished.of(formula), tokens, (before, token) -> {
                text.add(before.text(), token);
                tree.add(before.tree(), token);
                kinds.add(tokens.kinds(before.tree()), tokens.kind(token));
            });
        }
        return new LanguageModel(tokens, text.estimate(), tree.estimate(), kinds.estimate());
    }
}
