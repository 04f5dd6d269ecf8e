package org.texnib.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.texnib.evaluation.sources.InkSource;
import org.texnib.evaluation.sources.InkSources;
import org.texnib.evaluation.truth.Alignment;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.InkException;
import org.texnib.recognition.ink.InkFile;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.latex.LatexException;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.teaching.Profile;
import org.texnib.recognition.teaching.ProfileStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "teach",
        description = {
            "Teaches a new symbol, your way of writing a known one, or your hand from whole formulae.",
            "Prints each symbol that was taught, a tab, and how many samples of it the profile now holds;"
                    + " and the same for '(formulae)'."
        })
final class TeachCommand implements Callable<Integer> {
    /** Such as <code>{\R^n}</code> and <code>\operatorname{Tr}</code>, with at most one more level of braces. */
    private static final Pattern ONE_GROUP = Pattern.compile("(\\\\[a-zA-Z]+\\*?)?\\{([^{}]|\\{[^{}]*})*}");

    @Option(
            names = "--profile",
            paramLabel = "DIR",
            required = true,
            description = "The folder of the profile. It is made if need be.")
    private Path folder;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "InkML files, or folders or zips of them. Each file holds one symbol or formula, with its LaTeX"
                            + " in the 'truth' annotation.")
    private List<Path> paths = List.of();

    private final Supplier<Recognizer> recognizer;
    private final Console console;
    private Profile taught = Profile.empty();

    TeachCommand(Supplier<Recognizer> recognizer, Console console) {
        this.recognizer = recognizer;
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        try (InkSources sources = InkSources.open(paths)) {
            new Batch<Profile>(console, this::read, sample -> taught = taught.withAll(sample), message -> {})
                    .run(sources.list(), 1);
        }
        if (taught.isEmpty()) {
            return console.exitCode();
        }
        Profile stored = new ProfileStore(folder, console::warn).update(profile -> profile.withAll(taught));
        for (String symbol : taught.symbols()) {
            int samples = stored.samples(symbol).size();
            console.result(symbol + "\t" + samples);
            if (!Profile.isBuiltIn(symbol) && samples < Profile.RECOMMENDED_SAMPLES) {
                console.warn(
                        symbol + " is new: it is read best with " + Profile.RECOMMENDED_SAMPLES + " samples or more");
            }
        }
        if (taught.formulaCount() > 0) {
            console.result("(formulae)\t" + stored.formulaCount());
        }
        return console.exitCode();
    }

    private Callable<Profile> read(InkSource source) throws InkException {
        InkFile file = source.read().file();
        String latex = Samples.label(file);
        if (!isFormula(latex)) {
            return () -> Profile.empty().with(latex, file.ink());
        }
        Sample sample = Samples.read(source);
        return () -> {
            Profile learnt = Profile.empty().withFormula(sample.ink(), Alignment.of(sample, recognizer.get()));
            if (learnt.isEmpty()) {
                throw new InkException(
                        source.location(),
                        "the ink does not read like its label; if it is one symbol, put the label in braces");
            }
            return learnt;
        };
    }

    /** Several signs, such as {@code :=}, are one symbol, and so is anything in one pair of braces. */
    private static boolean isFormula(String latex) {
        try {
            List<Layout> nodes = Latex.read(latex).nodes();
            boolean signs = nodes.stream()
                    .map(node -> Symbols.standard().role(node.symbol()))
                    .noneMatch(role -> role == Symbol.Role.LETTER || role == Symbol.Role.DIGIT);
            return nodes.size() > 1
                    && !(canBeSymbol(latex)
                            && (signs || ONE_GROUP.matcher(latex).matches()));
        } catch (LatexException e) {
            return false;
        }
    }

    private static boolean canBeSymbol(String latex) {
        try {
            Profile.symbolFor(latex);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
