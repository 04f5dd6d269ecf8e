package org.texnib.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.InkFiles;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.resources.ShippedData;
import org.texnib.recognition.layout.Layout;

class MainTest {
    private record Run(int exit, String out, String err) {}

    @TempDir
    Path folder;

    private final List<Hints> asked = new CopyOnWriteArrayList<>();

    /** Reads a dot at x = n as the digit n, or else as the real numbers. */
    private Recognizer recognizer = this::digit;

    private Recognition digit(Ink ink, Hints hints) {
        asked.add(hints);
        return new Recognition(
                List.of(reading(Integer.toString((int) ink.box().left()), -1), reading("\\mathbb{R}", -2)), List.of());
    }

    private static Reading reading(String symbol, double logProb) {
        return new Reading(new Layout(symbol, List.of(0), Map.of()), logProb);
    }

    private Path file(String name, int x, String truth) throws IOException {
        return Files.writeString(
                folder.resolve(name), InkFiles.toInkMl(Ink.of(Stroke.of(x, 0)), Map.of("truth", truth)));
    }

    /** The folder is left out of what is printed. */
    private Run run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                () -> recognizer,
                new Console(new PrintWriter(out), new PrintWriter(err), false),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        String prefix = folder + folder.getFileSystem().getSeparator();
        return new Run(
                exit,
                out.toString().replace(prefix, ""),
                err.toString().replace(prefix, "").replace(System.lineSeparator(), "\n"));
    }

    @Test
    void oneFileGivesItsLatexAlone() throws IOException {
        Path file = file("a.inkml", 7, "");

        assertThat(run("recognize", file)).isEqualTo(new Run(0, "7\n", ""));
        assertThat(run("recognize", "--n-best", 3, file).out()).isEqualTo("7\n\\mathbb{R}\n");
    }

    @Test
    void anotherEngineReadsInPlaceOfTheDefault() throws IOException {
        Path file = Files.writeString(
                folder.resolve("plus.inkml"), "<ink><trace>0 5, 10 5</trace><trace>5 0, 5 10</trace></ink>");

        assertThat(run("recognize", "--engine", "garain", file)).isEqualTo(new Run(0, "+\n", ""));
        assertThat(asked).isEmpty();
    }

    @Test
    void unknownEngineIsBadUsage() throws IOException {
        Run run = run("evaluate", "--engine", "bhuta,other", file("a.inkml", 1, "1"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("'other' is not one of default, ", "garain");
    }

    @Test
    void severalEnginesGiveOneTableAndOnePlot() throws IOException {
        Path empty = Files.writeString(folder.resolve("b.inkml"), "");
        Path page = folder.resolve("engines.html");
        Run run = run("evaluate", "--engine", "default,bhuta", "--report", page, file("a.inkml", 7, "7"), empty);

        assertThat(run.out())
                .containsPattern("^Engine +default +bhuta\n")
                .containsPattern("\nExpressions right +50.00% \\(1 of 2\\) +0.00% \\(0 of 2\\)\n");
        assertThat(run.err()).containsOnlyOnce("texnib: b.inkml: the file is empty\n");
        assertThat(page).content().contains("<title>default: 50.0% in ", "<title>bhuta: 0.0% in ");
    }

    @Test
    void badFileGetsOneLineAndTheOthersGoOn() throws IOException {
        file("a.inkml", 1, "");
        Files.writeString(folder.resolve("b.inkml"), "");
        file("c.inkml", 3, "");

        assertThat(run("recognize", "--n-best", 2, folder))
                .isEqualTo(new Run(
                        1,
                        "a.inkml\t1\t\\mathbb{R}\nc.inkml\t3\t\\mathbb{R}\n",
                        "texnib: b.inkml: the file is empty\n"));
    }

    @Test
    void outputKeepsItsOrderWhenALaterFileIsDoneFirst() throws IOException {
        CompletableFuture<Boolean> thirdStarted = new CompletableFuture<>();
        recognizer = (ink, hints) -> {
            if (ink.box().left() == 1) {
                thirdStarted.orTimeout(1, TimeUnit.MINUTES).join();
            } else if (ink.box().left() == 3) {
                thirdStarted.complete(true);
            }
            return digit(ink, hints);
        };

        assertThat(run("recognize", "--threads", 2, file("a", 1, ""), file("b", 2, ""), file("c", 3, "")))
                .isEqualTo(new Run(0, "a\t1\nb\t2\nc\t3\n", ""));
    }

    @Test
    void faultOfTheRecogniserShowsNoStackTrace() throws IOException {
        recognizer = (ink, hints) -> {
            throw new StackOverflowError();
        };

        Run run = run("recognize", file("a", 1, ""));

        assertThat(run.exit()).isOne();
        assertThat(run.err()).startsWith("texnib: a: a fault in TeXnib").hasLineCount(1);
    }

    @Test
    void otherFormats() throws IOException {
        Path file = file("a", 7, "");

        assertThat(run("recognize", "--format", "json", "--n-best", 2, file).out())
                .startsWith("{\"version\": 1, \"name\": ")
                .endsWith("{\"latex\": \"\\\\mathbb{R}\", \"logProb\": -2.0000, \"symbols\": "
                        + "[{\"symbol\": \"\\\\mathbb{R}\", \"strokes\": [0]}]}]}\n");
        assertThat(run("recognize", "--format", "mathml", file).out()).contains("<mn>7</mn>");
        assertThat(run("recognize", "--format", "lg", file).out()).isEqualTo("# IUD, a\nO, 7_1, 7, 1.0, t0\n\n");
    }

    @Test
    void contextGivesItsFontsAndOffersItsOthers() throws IOException {
        Path paper = Files.writeString(folder.resolve("paper.tex"), "$\\mathbf{7}+a$ $\\mathbf{7}$ $\\mathbf{7}b$");

        assertThat(run("recognize", "--n-best", 3, "--context", paper, file("a", 7, ""))
                        .out())
                .isEqualTo("\\mathbf{7}\n7\n\\mathbb{R}\n");
    }

    @Test
    void contextGivesItsFormulaeAndMacros() throws IOException {
        Path paper = Files.writeString(folder.resolve("paper.tex"), "\\newcommand{\\R}{\\mathbb{R}} Let $\\nu$ be.");

        assertThat(run("recognize", "--n-best", 2, "--context", paper, file("a", 7, ""))
                        .out())
                .isEqualTo("7\n\\R\n");
        assertThat(asked.get(0).document()).containsExactly(Layout.of("\\nu"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--context", "--profile"})
    void missingContextOrProfileIsBadInput(String option) throws IOException {
        Run run = run("recognize", option, folder.resolve("absent"), file("a", 7, ""));

        assertThat(run.exit()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("absent").hasLineCount(1);
    }

    @Test
    void whatIsTaughtReachesTheRecogniser() throws IOException {
        Path profile = folder.resolve("new/profile");

        Run first = run("teach", "--profile", profile, file("a", 1, "$\\mine$"), file("bad", 2, ""));
        Run second = run("teach", "--profile", profile, file("b", 2, "\\mine"), file("c", 3, "\\mine"));
        run("recognize", "--profile", profile, folder.resolve("a"));

        assertThat(first.exit()).isOne();
        assertThat(first.err()).contains("bad: no \"truth\" annotation", "3 samples");
        assertThat(second).isEqualTo(new Run(0, "\\mine\t3\n", ""));
        assertThat(asked.get(0).profile().samples("\\mine")).hasSize(3);
    }

    @Test
    void fileThatCannotBeScoredCountsAsWrong() throws IOException {
        file("right.inkml", 1, "1");
        file("second.inkml", 2, "\\mathbb R");
        file("wrong.inkml", 3, "3+4");
        file("unlabelled.inkml", 4, "");
        Path report = folder.resolve("report.html");

        Run run =
                run("evaluate", "--simulate-user", "--details", "--distort", "symbol-last", "--report", report, folder);

        assertThat(run.exit()).isOne();
        assertThat(run.err()).startsWith("texnib: unlabelled.inkml: ").hasLineCount(1);
        assertThat(run.out().replaceAll(" +", " "))
                .contains(
                        "Expressions right: 25.00% (1 of 4)",
                        "Among the first five: 50.00% (2 of 4)",
                        "Token error rate: 60.00% (3 of 5)",
                        "Right within two actions: 50.00% (2 of 4)",
                        "Truths with strokes: 0.00% (0 of 4)");
        assertThat(report).content().contains("wrong.inkml", "unlabelled.inkml").doesNotContain("right.inkml");
    }

    @Test
    void reportThatCannotBeWrittenIsRefusedBeforeTheRun() throws IOException {
        Run run = run("evaluate", "--report", folder.resolve("absent/report.html"), file("a", 1, "1"));

        assertThat(run.err()).contains("its folder does not exist");
        assertThat(asked).isEmpty();
    }

    @Test
    void compareTakesFormulaeThatStartWithAMinus() {
        Path picture = folder.resolve("difference.png");

        assertThat(run("compare", "--metric", "imege", "--picture", picture, "-h_1^2", "-h^2_1"))
                .isEqualTo(new Run(0, "0.00\n", ""));
        assertThat(picture).isNotEmptyFile();
        assertThat(run("compare", "--metric", "tokens", "-x", "-y").out()).isEqualTo("1\n");
    }

    @Test
    void compareScoresLabelGraphs() throws IOException {
        Path truth = Files.writeString(folder.resolve("a.lg"), "N,0,x\nN,1,2\nE,0,1,Sup");
        Path answer = Files.writeString(folder.resolve("b.lg"), "N,0,x\nN,1,2\nE,0,1,Right");

        assertThat(run("compare", "--metric", "lg", truth, answer).out().replaceAll(" +", " "))
                .contains("ΔBn: 25.00%", "ΔE: 23.57%");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "recognise a",
                "recognize",
                "recognize --n-best 0 a",
                "recognize --threads many a",
                "recognize --format pdf a",
                "recognize --format lg --n-best 2 a",
                "teach a",
                "compare x",
                "compare x y z"
            })
    void badUsageExitsWithTwo(String line) {
        Run run = run((Object[]) line.split(" "));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("texnib: ").doesNotContain("Exception");
    }

    @Test
    void teachTellsFormulaeFromSymbols() throws IOException {
        Path profile = folder.resolve("mine");
        Run run = run(
                "teach",
                "--profile",
                profile,
                file("a.inkml", 2, "2x"),
                file("b.inkml", 3, "{2x}"),
                file("c.inkml", 4, "a + b = c"));

        assertThat(run.out()).isEqualTo("{2x}\t1\n(formulae)\t1\n");
        assertThat(run.err()).contains("c.inkml: the ink does not read like its label");
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void strayMarksAreNamedAndCanBeKept() throws IOException {
        recognizer = Recognizer.standard();
        Ink ink = Ink.of(Stroke.of(0, 5, 10, 5), Stroke.of(5, 0, 5, 10), Stroke.of(80, 70));
        Path file = Files.writeString(folder.resolve("dot.inkml"), InkFiles.toInkMl(ink, Map.of()));

        assertThat(run("recognize", file).err()).contains("left out the stray strokes [2]");
        assertThat(run("recognize", "--format", "json", file).out()).contains("\"leftOut\": [2]");
        assertThat(run("recognize", "--keep-strays", "--format", "json", file))
                .satisfies(kept ->
                        assertThat(kept.out()).contains("\"strokes\": [2]").doesNotContain("leftOut"))
                .satisfies(kept -> assertThat(kept.err()).isEmpty());
    }

    @Test
    void modelsComeFromAFolder() throws IOException {
        Path ink = file("a.inkml", 2, "x");
        Path models = Files.createDirectory(folder.resolve("models"));
        assertThat(run("recognize", "--models", models, ink).err()).contains("there is no model in it");

        Files.writeString(models.resolve("lines.weights"), "not weights");
        Run damaged = run("evaluate", "--models", models, ink);
        assertThat(damaged.err()).contains("lines.weights: ").doesNotContain("Exception");
        assertThat(damaged.exit()).isEqualTo(1);

        Files.write(models.resolve("lines.weights"), ShippedData.bytes("lines.weights"));
        assertThat(run("recognize", "--models", models, ink).exit()).isZero();
        assertThat(asked).isEmpty();
    }

    @Test
    void helpIsAResultButNoCommandIsAMistake() {
        assertThat(run("--help").out()).contains("recognize", "evaluate", "teach", "compare");
        assertThat(run("evaluate", "--help").out()).contains("symbol-last");
        assertThat(run().exit()).isEqualTo(2);
    }
}
