package org.texnib.recognition.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks pdflatex what it prints. */
final class Tex {
    private static final Pattern GLYPH = Pattern.compile("(?m)^\\.+\\\\\\w+/(\\w+/\\w+/\\w+)/[\\d.]+ (\\S+)");

    private Tex() {}

    static boolean has(String latexPackage) throws InterruptedException {
        try {
            return new ProcessBuilder("kpsewhich", latexPackage + ".sty")
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    /** The font and character of each glyph, for each text. Each is set in a group of its own, and must compile. */
    static List<List<String>> glyphs(Path folder, String preamble, List<String> texts)
            throws IOException, InterruptedException {
        String boxes = texts.stream()
                .map(text -> "\\setbox0\\hbox{" + text + "}\\showbox0\n")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("judge.tex"),
                "\\documentclass{article}\\usepackage{amsmath,amssymb}" + preamble
                        + "\\showboxdepth=99 \\showboxbreadth=999 \\let\\DeclareMathOperator\\relax"
                        + "\\def\\DeclareMathOperator#1#2{\\def#1{\\operatorname{#2}}}\\let\\declare\\DeclareMathOperator"
                        + "\\begin{document}\\let\\DeclareMathOperator\\declare\n" + boxes + "\\end{document}");
        new ProcessBuilder("pdflatex", "-interaction=batchmode", "judge.tex")
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        String log = Files.readString(folder.resolve("judge.log"), StandardCharsets.ISO_8859_1);
        assertThat(log.lines().filter(line -> line.startsWith("! ")))
                .hasSize(texts.size())
                .containsOnly("! OK.");
        return Stream.of(log.split("> \\\\box0="))
                .skip(1)
                .map(box -> GLYPH.matcher(box)
                        .results()
                        .map(glyph -> glyph.group(1) + glyph.group(2))
                        .toList())
                .peek(glyphs -> assertThat(glyphs).isNotEmpty())
                .toList();
    }
}
