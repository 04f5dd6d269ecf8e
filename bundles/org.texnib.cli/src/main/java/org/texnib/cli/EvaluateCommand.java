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
import org.texnib.evaluation.report.Comparison;
import org.texnib.evaluation.report.Report;
import org.texnib.evaluation.run.Accuracy;
import org.texnib.evaluation.run.Details;
import org.texnib.evaluation.run.Effort;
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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "evaluate",
        description = {"Scores the recogniser on labelled ink.", "A file that cannot be scored counts as wrong."})
final class EvaluateCommand implements Callable<Integer> {
    /** One file in so many is first read untimed, up to a number, so that the times are those of a warm JVM. */
    private static final int WARM_UP_SHARE = 3;

    private static final int MOST_WARM_UPS = 300;

    private enum Distortion {
        COARSE,
        SYMBOL_LAST,
        SHUFFLE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            split = ",",
            converter = EngineName.class,
            completionCandidates = EngineName.class,
            description = "Who reads: ${COMPLETION-CANDIDATES}. Several give one table, and a report with a plot.")
    private List<String> engines = List.of();

    @Option(names = "--given-symbols", description = "Give the true symbols, and leave only the structure to find.")
    private boolean givenSymbols;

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

    @Spec
    private CommandSpec spec;

    @Mixin
    private ReadingOptions options;

    private final Supplier<Recognizer> recognizers;
    private final Console console;
    private Report report;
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
        if (givenSymbols && simulateUser) {
            throw new ParameterException(spec.commandLine(), "A user has no symbols given: leave out --given-symbols");
        }
        if (reportFile.isPresent()) {
            OutputFile.check(reportFile.get());
        }
        hints = options.hints(options.paper(), console);
        List<String> names = engines.isEmpty()
                ? List.of(EngineName.DEFAULT)
                : engines.stream().distinct().toList();
        List<Comparison.Entry> entries = new ArrayList<>();
        boolean scored = false;
        try (InkSources sources = InkSources.open(options.paths())) {
            // One engine after another, so that none is timed while another runs.
            for (String name : names) {
                report = names.size() == 1 ? new Report() : Report.forComparison();
                run(name, sources.list());
                entries.add(new Comparison.Entry(name, summary.figures(), report));
                scored |= !summary.isEmpty();
                console.doNotRepeatFailures();
            }
        }
        if (scored) {
            show(entries);
        }
        return console.exitCode();
    }

    private void run(String engine, List<InkSource> sources) throws IOException {
        recognizer = EngineName.recognizer(engine, options, recognizers).get();
        summary = new Summary(measures());
        random = new Random(seed);
        warmUp(sources);
        new Batch<>(console, this::read, this::add, this::addUnscored).run(sources, options.threads());
    }

    private void show(List<Comparison.Entry> entries) throws IOException {
        Comparison comparison = new Comparison(entries);
        boolean alone = entries.size() == 1;
        if (alone) {
            console.result(entries.get(0).figures());
        } else {
            console.table(comparison.table());
        }
        if (reportFile.isPresent()) {
            String page = alone ? report.page(subject(), entries.get(0).figures()) : comparison.page(subject());
            OutputFile.write(reportFile.get(), page.getBytes(StandardCharsets.UTF_8));
        }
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
        Hints told = givenSymbols ? hints.withCorrections(sample.symbols()) : hints;
        return () -> summary.score(Trial.run(recognizer, told, sample));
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
        return names
                + distortion.map(kind -> " (" + kind + ")").orElse("")
                + (givenSymbols ? " (symbols given)" : "")
                + (engines.size() == 1 ? ", engine " + engines.get(0) : "");
    }
}
