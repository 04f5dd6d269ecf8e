package org.texnib.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.texnib.evaluation.graph.LabelGraphs;
import org.texnib.evaluation.graph.LgWriter;
import org.texnib.evaluation.sources.InkDocument;
import org.texnib.evaluation.sources.InkSource;
import org.texnib.evaluation.sources.InkSources;
import org.texnib.latex.internal.paper.PaperModel;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Page;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.InkException;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.latex.MathMl;
import org.texnib.recognition.layout.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "recognize",
        description = {
            "Prints the LaTeX for ink.",
            "For one file, a line for each reading. For several, a line for each file: its name and its readings,"
                    + " with tabs between."
        })
final class RecognizeCommand implements Callable<Integer> {
    private enum Format {
        LATEX,
        JSON,
        MATHML,
        LG
    }

    private record Answer(String location, String text, List<Integer> leftOut) {}

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--n-best",
            paramLabel = "N",
            converter = ReadingOptions.Count.class,
            description = "Print up to N readings, the best first (default: 1).")
    private int readings = 1;

    @Option(names = "--format", paramLabel = "FORMAT", description = "latex (default), json, mathml or lg.")
    private Format format = Format.LATEX;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            converter = EngineName.class,
            completionCandidates = EngineName.class,
            description = "Who reads: ${COMPLETION-CANDIDATES}.")
    private String engine = EngineName.DEFAULT;

    @Option(names = "--keep-strays", description = "Read stray marks too, instead of leaving them out.")
    private boolean keepStrays;

    @Mixin
    private ReadingOptions options;

    private final Supplier<Recognizer> standard;
    private final Console console;
    private Supplier<Recognizer> recognizer;
    private Hints hints;
    private Optional<PaperModel> model;
    private boolean alone;

    RecognizeCommand(Supplier<Recognizer> standard, Console console) {
        this.standard = standard;
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (format == Format.LG && readings > 1) {
            throw new ParameterException(spec.commandLine(), "A label graph holds one reading: leave out --n-best");
        }
        recognizer = EngineName.recognizer(engine, options, standard);
        Optional<Paper> paper = options.paper();
        // Never fewer than the panel asks for, so that the best reading is the one that the panel and evaluate give.
        hints = options.hints(paper, console).withReadings(Math.max(readings, Hints.NONE.readings()));
        model = paper.map(Paper::model);
        try (InkSources sources = InkSources.open(options.paths())) {
            alone = options.paths().size() == 1
                    && sources.list()
                            .get(0)
                            .location()
                            .equals(options.paths().get(0).toString());
            new Batch<Answer>(console, this::read, this::print, message -> {}).run(sources.list(), options.threads());
        }
        return console.exitCode();
    }

    private void print(Answer answer) throws IOException {
        console.result(answer.text);
        if (!answer.leftOut.isEmpty()) {
            console.warn(answer.location + ": left out the stray strokes " + answer.leftOut
                    + ", counted from 0; --keep-strays reads them");
        }
    }

    private Callable<Answer> read(InkSource source) throws InkException {
        InkDocument document = source.read();
        Ink ink = document.file().ink();
        IntFunction<String> strokeNames = strokeNames(document);
        return () -> {
            List<Integer> kept =
                    IntStream.range(0, ink.strokes().size()).boxed().toList();
            Page page = recognizer
                    .get()
                    .recognizePage(ink, keepStrays ? hints.withCorrections(List.of(Correction.keep(kept))) : hints);
            Recognition all = page.recognition(hints.readings());
            if (all.isEmpty()) {
                throw new InkException(source.location(), "nothing in the ink can be read");
            }
            StyledReadings styled =
                    new StyledReadings(all.readings().stream().limit(readings).toList(), model);
            Recognition wanted =
                    new Recognition(styled.readings().stream().limit(readings).toList(), all.choices());
            Function<Layout, String> latex = layout ->
                    model.map(paper -> paper.write(styled.styled(layout))).orElseGet(() -> Latex.write(layout));
            String text =
                    switch (format) {
                        case LATEX -> lines(source.name(), wanted, latex);
                        case MATHML -> lines(source.name(), wanted, layout -> MathMl.write(styled.styled(layout)));
                        case JSON -> Json.of(source.name(), wanted, page, latex);
                        case LG ->
                            LgWriter.write(
                                    source.name(), LabelGraphs.of(all.best().layout(), strokeNames));
                    };
            return new Answer(source.location(), text, page.leftOut());
        };
    }

    /** A ground truth in {@code .lg} names strokes by the ids of their traces, so these are used if all have one. */
    private static IntFunction<String> strokeNames(InkDocument document) {
        Map<Integer, String> ids = new HashMap<>();
        document.strokeOfTrace()
                .forEach((id, stroke) -> ids.merge(stroke, id, (one, other) -> one.compareTo(other) < 0 ? one : other));
        return ids.size() == document.file().ink().strokes().size() ? ids::get : Integer::toString;
    }

    private String lines(String name, Recognition recognition, Function<Layout, String> writer) {
        List<String> fields = new ArrayList<>(alone ? List.of() : List.of(Console.oneLine(name)));
        recognition
                .readings()
                .forEach(reading -> fields.add(writer.apply(reading.layout()).replaceAll("\\s*[\\t\\r\\n]\\s*", " ")));
        return String.join(alone ? "\n" : "\t", fields);
    }
}
