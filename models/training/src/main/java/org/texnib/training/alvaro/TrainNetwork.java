package org.texnib.training.alvaro;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.texnib.engines.alvaro.Blstm;
import org.texnib.engines.alvaro.View;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Section 7.3.1. */
@Command(name = "network", description = "Trains the on-line or the off-line BLSTM.")
final class TrainNetwork implements Callable<Integer> {
    @Mixin
    private CommonOptions options;

    @Mixin
    private Folder folder;

    @Option(names = "--view", required = true, description = "Which network: ${COMPLETION-CANDIDATES}.")
    private View view;

    @Option(names = "--cells", defaultValue = "100", description = "LSTM cells in each direction (${DEFAULT-VALUE}).")
    private int cells;

    @Option(names = "--steps", defaultValue = "2400", description = "Batches to learn from (${DEFAULT-VALUE}).")
    private int steps;

    @Option(names = "--rate", defaultValue = "0.018", description = "The highest learning rate (${DEFAULT-VALUE}).")
    private double rate;

    @Option(names = "--continue", description = "Starts from the weights in the folder, and keeps their cells.")
    private boolean continues;

    @Override
    public Integer call() throws IOException {
        Corpus corpus = Corpus.load(options.data());
        BlstmTrainer trainer = new BlstmTrainer(view, WrittenSymbol.in(corpus.training()), options.seed());
        BlstmNetwork network =
                continues ? trainer.continued(Weights.parse(folder.bytes(view.file()))) : trainer.untrained(cells);
        trainer.train(network, steps, rate, weights -> folder.write(view.file(), weights.toBytes()));
        List<WrittenSymbol> heldBack = WrittenSymbol.in(corpus.validation());
        System.out.printf(
                Locale.ROOT,
                "%.1f%% of %d validation symbols right%n",
                100 * BlstmTrainer.accuracy(view, new Blstm(network.export()), heldBack),
                heldBack.size());
        return 0;
    }
}
