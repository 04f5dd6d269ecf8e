package org.texnib.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.texnib.evaluation.graph.GraphScore;
import org.texnib.evaluation.graph.LabelGraph;
import org.texnib.evaluation.graph.LgReader;
import org.texnib.evaluation.image.Imege;
import org.texnib.evaluation.image.Typesetter;
import org.texnib.evaluation.measure.Match;
import org.texnib.evaluation.run.Details;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.recognition.ink.InkException;
import org.texnib.recognition.internal.inkfiles.FileBytes;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.latex.LatexException;
import org.texnib.recognition.layout.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "compare", description = "Measures how far one formula is from another.")
final class CompareCommand implements Callable<Integer> {
    private enum Metric {
        IMEGE,
        TOKENS,
        LG
    }

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--metric",
            paramLabel = "METRIC",
            description = {
                "imege (default): the image-based error between two LaTeX formulae, from 0 to 100.",
                "tokens: the number of token errors between two LaTeX formulae.",
                "lg: the label-graph measures between two .lg files."
            })
    private Metric metric = Metric.IMEGE;

    @Option(names = "--picture", paramLabel = "FILE.png", description = "With imege, save what differs, in red.")
    private Optional<Path> picture = Optional.empty();

    @Parameters(index = "0", paramLabel = "A", parameterConsumer = AsGiven.class, description = "The truth.")
    private String truth;

    @Parameters(index = "1", paramLabel = "B", parameterConsumer = AsGiven.class, description = "The answer.")
    private String answer;

    private final Console console;

    CompareCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (picture.isPresent() && metric != Metric.IMEGE) {
            throw new ParameterException(spec.commandLine(), "Only --metric imege makes a --picture");
        }
        switch (metric) {
            case IMEGE -> compareImages();
            case TOKENS ->
                console.result(Integer.toString(Match.tokenErrors(layout(truth, "first"), layout(answer, "second"))));
            default -> console.result(Details.of(List.of(GraphScore.of(graph(truth), graph(answer))), 1));
        }
        return console.exitCode();
    }

    private void compareImages() throws IOException {
        Imege imege = Imege.of(truth, answer);
        console.result(String.format(Locale.ROOT, "%.2f", imege.error()));
        if (picture.isPresent()) {
            OutputFile.write(picture.get(), Typesetter.png(imege.differences()));
        }
    }

    private static Layout layout(String latex, String which) throws IOException {
        try {
            return Handwritten.letters(Latex.read(latex));
        } catch (LatexException e) {
            throw new IOException("the " + which + " formula cannot be read: " + e.getMessage(), e);
        }
    }

    private static LabelGraph graph(String file) throws IOException {
        byte[] content;
        try {
            content = FileBytes.read(Path.of(file));
        } catch (IOException e) {
            throw new InkException(file, FileBytes.reason(e));
        }
        return LgReader.read(file, content);
    }

    /** Takes a formula such as {@code -h^2}, which picocli would take for the option {@code -h}. */
    static final class AsGiven implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> arguments, ArgSpec parameter, CommandSpec command) {
            parameter.setValue(arguments.pop());
        }
    }
}
