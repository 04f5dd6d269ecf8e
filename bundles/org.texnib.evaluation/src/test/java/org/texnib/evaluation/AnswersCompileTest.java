package org.texnib.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texnib.evaluation.sources.InkSource;
import org.texnib.evaluation.sources.InkSources;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;

/** Takes a sample of each corpus, or all of it with {@code -Dtexnib.everything=true}. */
class AnswersCompileTest {
    private static final boolean EVERYTHING = Boolean.getBoolean("texnib.everything");
    private static final int FILES_PER_CORPUS = 15;
    private static final int SCRIBBLES = EVERYTHING ? 500 : 30;
    private static final List<String> CORPORA =
            List.of("crohme/test-2014.zip", "mathwriting/dev.zip", "one-writer/expressions.zip");

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    @Test
    void everyReadingOfRealInkHalfOfItAndScribblesCompiles() throws IOException, InterruptedException {
        List<Path> corpora = CORPORA.stream().map(Corpora::file).toList();
        assertThat(errors(List.of("x^a^b"))).as("a known error is seen").isNotEmpty();
        List<Ink> inks = new ArrayList<>();
        for (Path corpus : corpora) {
            for (Ink ink : sampleOf(corpus)) {
                inks.addAll(List.of(ink, halfOf(ink)));
            }
        }
        Stream.generate(this::scribble).limit(SCRIBBLES).forEach(inks::add);

        List<Recognition> answers =
                inks.stream().map(Recognizer.standard()::recognize).toList();

        assertThat(answers).noneMatch(Recognition::isEmpty);
        assertThat(errors(answers.stream()
                        .flatMap(answer -> answer.readings().stream())
                        .map(reading -> Latex.write(reading.layout()))
                        .distinct()
                        .toList()))
                .isEmpty();
    }

    private static List<Ink> sampleOf(Path corpus) throws IOException {
        List<Ink> inks = new ArrayList<>();
        try (InkSources sources = InkSources.open(List.of(corpus))) {
            List<InkSource> files = sources.list();
            for (int i = 0; i < files.size(); i += EVERYTHING ? 1 : files.size() / FILES_PER_CORPUS) {
                inks.add(files.get(i).read().file().ink());
            }
        }
        return inks;
    }

    private Ink halfOf(Ink ink) {
        List<Integer> strokes =
                new ArrayList<>(IntStream.range(0, ink.strokes().size()).boxed().toList());
        Collections.shuffle(strokes, random);
        return ink.select(
                strokes.stream().limit((strokes.size() + 1) / 2).sorted().toList());
    }

    private Ink scribble() {
        return new Ink(Stream.generate(this::walk).limit(1 + random.nextInt(20)).toList());
    }

    private Stroke walk() {
        double[] path = new double[2 + 2 * random.nextInt(15)];
        path[0] = random.nextInt(400);
        path[1] = random.nextInt(150);
        for (int i = 2; i < path.length; i++) {
            path[i] = path[i - 2] + 12 * random.nextGaussian();
        }
        return Stroke.of(path);
    }

    /** What pdflatex says against the formulae, each of which is set both in a line and as a display. */
    private List<String> errors(List<String> formulae) throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>();
        lines.add("\\documentclass{article}\\usepackage{amsmath,amssymb}\\begin{document}");
        formulae.forEach(latex -> lines.add("\\setbox0\\vbox{$" + latex + "$ \\[" + latex + "\\]}"));
        lines.add("\\end{document}");
        Files.write(folder.resolve("answers.tex"), lines);
        Path log = folder.resolve("output.txt");
        Process pdflatex;
        try {
            pdflatex = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-draftmode", "answers.tex")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            return abort("pdflatex is not installed; on Debian it is in texlive-latex-base");
        }
        if (pdflatex.waitFor() == 0) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of("pdflatex failed"),
                        Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
                                .filter(line -> line.startsWith("!") || line.startsWith("l.")))
                .toList();
    }
}
