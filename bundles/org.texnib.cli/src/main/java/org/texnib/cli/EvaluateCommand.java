package org.texnib.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.texnib.evaluation.report.Report;
import org.texnib.evaluation.run.Accuracy;
import org.texnib.evaluation.run.Details;
import org.texnib.evaluation.run.Effort;
import org.texnib.evaluation.run.Figure;
import org.texnib.evaluation.run.ImageError;
import org.texnib.evaluation.run.Measure;
import org.texnib.evaluation.run.SimulatedUser;
import org.texnib.evaluation.run.Summary;
import org.texnib.evaluation.run.Trial;
import org.texnib.evaluation.sources.InkSource;
import org.texnib.evaluation.sources.InkSources;
import org.texnib.evaluation.truth.Distortions;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.InkException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description = {"Scores the recogniser on labelled ink.", "A file that cannot be scored counts as wrong."})
final class EvaluateCommand implements Callable<Integer> {
    /** One file in so many is first read untimed, up to a number, so that the times are those of a warm JVM. */
    private static final int WARM_UP_SHARE = 10;

    private static final int MOST_WARM_UPS = 50;

    private enum Distortion {
        COARSE,
        SYMBOL_LAST,
        SHUFFLE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @Option(names = "--report", paramLabel = "FILE", description = "Write an HTML page that shows every error.")
    private Optional<Path> reportFile = Optional.empty();

    @Option(names = "--details", description = "Add the label-graph measures, Garain's index and intervals.")
    private boolean details;

    @Option(names = "--imege", description = "Add the mean image-based error. It takes seconds for each wrong answer.")
    private boolean imege;

    @Option(names = "--simulate-user", description = "Add how often two actions in the panel make the answer right.")
    private boolean simulateUser;

    @Option(names = "--distort", paramLabel = "KIND", description = "First change the ink: ${COMPLETION-CANDIDATES}.")
    private Optional<Distortion> distortion = Optional.empty();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the choices of --distort (default: 1).")
    private long seed = 1;

    @Mixin
    private ReadingOptions options;

    private final Supplier<Recognizer> recognizers;
    private final Console console;
    private final Report report = new Report();
    private Recognizer recognizer;
    private Hints hints;
    private Summary summary;
    private Random random;

    EvaluateCommand(Supplier<Recognizer> recognizers, Console console) {
        this.recognizers = recognizers;
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (reportFile.isPresent()) {
            OutputFile.check(reportFile.get());
        }
        hints = options.hints(options.paper(), console);
        recognizer = recognizers.get();
        summary = new Summary(measures());
        random = new Random(seed);
        try (InkSources sources = InkSources.open(options.paths())) {
            warmUp(sources.list());
            new Batch<>(console, this::read, this::add, this::addUnscored).run(sources.list(), options.threads());
        }
        if (!summary.isEmpty()) {
            List<Figure> figures = summary.figures();
            console.result(figures);
            if (reportFile.isPresent()) {
                OutputFile.write(
                        reportFile.get(), report.page(subject(), figures).getBytes(StandardCharsets.UTF_8));
            }
        }
        return console.exitCode();
    }

    private List<Measure<?>> measures() {
        List<Measure<?>> measures = new ArrayList<>(List.of(new Accuracy()));
        if (simulateUser) {
            measures.add(new Effort(new SimulatedUser(recognizer, hints)));
        }
        if (details) {
            measures.add(new Details());
        }
        if (imege) {
            measures.add(new ImageError());
        }
        return measures;
    }

    private void warmUp(List<InkSource> sources) {
        for (InkSource source : sources.subList(0, Math.min(MOST_WARM_UPS, sources.size() / WARM_UP_SHARE))) {
            try {
                recognizer.recognize(source.read().file().ink(), hints);
            } catch (InkException | RuntimeException | StackOverflowError e) {
                // The file fails again in its turn, and is reported then.
            }
        }
    }

    /** Runs in the order of the files, so the random choices do not depend on the threads. */
    private Callable<Summary.Scored> read(InkSource source) throws InkException {
        Sample original = Samples.read(source);
        Sample sample = distortion
                .map(kind -> switch (kind) {
                    case COARSE -> Distortions.coarse(original);
                    case SYMBOL_LAST -> Distortions.symbolLast(original, random);
                    case SHUFFLE -> Distortions.shuffle(original, random);
                })
                .orElse(original);
        return () -> summary.score(Trial.run(recognizer, hints, sample));
    }

    private void add(Summary.Scored scored) {
        summary.add(scored);
        if (reportFile.isPresent()) {
            report.add(scored.trial());
        }
    }

    private void addUnscored(String message) {
        summary.addUnscored();
        report.addUnscored(message);
    }

    private String subject() {
        List<Path> paths = options.paths();
        String names = paths.size() > 3
                ? paths.size() + " paths"
                : paths.stream().map(Path::toString).collect(Collectors.joining(", "));
        return names + distortion.map(kind -> " (" + kind + ")").orElse("");
    }
}
