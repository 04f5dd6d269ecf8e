package org.texnib.recognition.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texnib.latex.internal.macros.Macros;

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

    /** Which of the formulae compile, with their macros expanded. */
    static BitSet compiles(Path folder, Macros macros, List<String> formulae) throws IOException, InterruptedException {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < formulae.size(); i++) {
            String latex = macros.expand(formulae.get(i));
            String environment = latex.contains("\\\\") || latex.contains("&") ? "align*" : "equation*";
            if (!latex.contains("\\xy")) {
                body.append("\\typeout{@" + i + "}\\begin{" + environment + "}" + latex + "\n\\end{" + environment
                        + "}\n\n");
            }
        }
        String log = run(
                folder,
                "\\usepackage{mathtools,bm,xspace}\\let\\mathscr\\mathcal\\def\\label#1{}"
                        + "\\def\\hyperlink#1#2{#2}\\def\\qedhere{}\\begin{document}\n"
                        + body.toString().replaceAll("\\R\\s*\\R\\\\end", "\n\\\\end"));
        BitSet compiled = new BitSet();
        Pattern.compile("(?ms)^@(\\d+)$(.*?)(?=^@\\d+$|\\z)")
                .matcher(log)
                .results()
                .filter(part -> !part.group(2).contains("\n! "))
                .forEach(part -> compiled.set(Integer.parseInt(part.group(1))));
        return compiled;
    }

    private static String run(Path folder, String text) throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("judge.tex"),
                "\\documentclass{article}\\usepackage{amsmath,amssymb}" + text + "\\end{document}");
        new ProcessBuilder("pdflatex", "-interaction=batchmode", "-draftmode", "judge.tex")
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        return Files.readString(folder.resolve("judge.log"), StandardCharsets.ISO_8859_1);
    }

    /** The font and character of each glyph, for each text. Each is set in a group of its own, and must compile. */
    static List<List<String>> glyphs(Path folder, String preamble, List<String> texts)
            throws IOException, InterruptedException {
        String boxes = texts.stream()
                .map(text -> "\\setbox0\\hbox{" + text + "}\\showbox0\n")
                .collect(Collectors.joining());
        // An operator may be declared only in a preamble.
        String log = run(
                folder,
                preamble + "\\showboxdepth=99 \\showboxbreadth=999 \\begin{document}"
                        + "\\def\\DeclareMathOperator#1#2{\\def#1{\\operatorname{#2}}}\n" + boxes);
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
