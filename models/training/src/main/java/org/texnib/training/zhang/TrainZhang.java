package org.texnib.training.zhang;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.texnib.engines.zhang.Labels;
import org.texnib.evaluation.graph.LabelGraph;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.storage.AtomicFiles;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code ./texnib train zhang}. */
@Command(name = "zhang", description = "Trains the tree-BLSTM of the zhang engine.")
public final class TrainZhang implements Callable<Integer> {
    /** A matrix of one number in the file of weights, so that the file is its own checkpoint. */
    private static final String EPOCHS_DONE = "epochs";

    /** The rate is constant at first, and falls in a straight line to zero over this share of the run. */
    private static final double DECAY_SHARE = 0.7;

    @Spec
    private CommandSpec command;

    @Mixin
    private CommonOptions common;

    @Option(
            names = "--out",
            defaultValue = "models/engines/zhang.weights",
            paramLabel = "FILE",
            description = "Written after every epoch (${DEFAULT-VALUE}).")
    private Path out;

    @Option(names = "--resume", description = "Goes on from the last epoch in that file.")
    private boolean resume;

    @Option(names = "--epochs", defaultValue = "16", description = "In all (${DEFAULT-VALUE}).")
    private int epochs;

    @Option(names = "--levels", defaultValue = "3", description = "Bidirectional hidden levels (${DEFAULT-VALUE}).")
    private int levels;

    @Option(names = "--cells", defaultValue = "56", description = "In each direction of a level (${DEFAULT-VALUE}).")
    private int cells;

    @Option(names = "--rate", defaultValue = "0.008", description = "The highest learning rate (${DEFAULT-VALUE}).")
    private double rate;

    @Override
    public Integer call() throws IOException {
        if (epochs < 1 || levels < 1 || cells < 1 || !(rate > 0)) {
            throw new ParameterException(
                    command.commandLine(), "--epochs, --levels, --cells and --rate must be above 0");
        }
        if (resume && !Files.isRegularFile(out)) {
            throw new ParameterException(command.commandLine(), "There is no file " + out + " to resume from");
        }
        Corpus corpus = Corpus.load(common.data());
        List<Lesson> training = corpus.training().stream().map(Lesson::of).toList();
        List<Lesson> validation = corpus.validation().stream().map(Lesson::of).toList();
        Weights start = resume
                ? Weights.parse(Files.readAllBytes(out))
                : InitialWeights.of(labels(training, validation), levels, cells, new Random(common.seed()));
        Map<String, Matrix> matrices = new LinkedHashMap<>(start.matrices());
        Matrix done = matrices.remove(EPOCHS_DONE);
        train(new Weights(start.labels(), matrices), resume ? Math.round(done.values()[0]) : 0, training, validation);
        return 0;
    }

    private void train(Weights weights, int done, List<Lesson> training, List<Lesson> validation) throws IOException {
        Files.createDirectories(out.toAbsolutePath().getParent());
        PrintWriter log = command.commandLine().getOut();
        Trainer trainer = new Trainer(weights);
        for (int epoch = done + 1; epoch <= epochs; epoch++) {
            int left = epochs - epoch + 1;
            double loss = trainer.epoch(
                    training,
                    share -> rate * Math.min(1, (left - share) / (DECAY_SHARE * epochs)),
                    new Random(common.seed() * 1_000_003 + epoch));
            Map<String, Matrix> saved = new LinkedHashMap<>(weights.matrices());
            saved.put(EPOCHS_DONE, new Matrix(1, 1, new float[] {epoch}));
            AtomicFiles.write(out, new Weights(weights.labels(), saved).toBytes());
            log.printf(Locale.ROOT, "epoch %d: loss %.4f, validation %.4f%n", epoch, loss, trainer.loss(validation));
            log.flush();
        }
    }

    private static List<String> labels(List<Lesson> training, List<Lesson> validation) {
        List<String> labels = new ArrayList<>(Labels.RELATIONS);
        labels.add(Labels.NO_RELATION);
        Stream.concat(training.stream(), validation.stream())
                .flatMap(lesson -> lesson.truth().graph.segments().stream())
                .map(LabelGraph.Segment::label)
                .distinct()
                .sorted()
                .forEach(labels::add);
        return labels;
    }
}
