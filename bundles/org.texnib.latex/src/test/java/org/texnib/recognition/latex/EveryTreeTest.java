package org.texnib.recognition.latex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.texnib.latex.internal.formula.Canonical;
import org.texnib.latex.internal.writer.PreviewSpelling;
import org.texnib.recognition.layout.Layout;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** What holds for the output of any tree, however odd. */
class EveryTreeTest {
    private static final List<Layout> TREES = RandomTrees.of(3_000, 7);

    @Test
    void readsBackAsTheSameFormula() {
        for (Layout tree : TREES) {
            String latex = Latex.write(tree);
            assertThat(Canonical.of(Latex.read(latex))).as(latex).isEqualTo(Canonical.of(tree));
        }
    }

    @Test
    void everySymbolIsWrittenOnce() {
        for (Layout tree : TREES) {
            List<Layout> written = new ArrayList<>();
            String latex = Latex.write(tree, (symbols, text) -> {
                written.addAll(symbols);
                return text;
            });
            assertThat(strokes(written)).as(latex).isEqualTo(strokes(tree.nodes()));
        }
    }

    @Test
    void extremeTreesLoseNoSymbol() {
        for (Layout tree : RandomTrees.extremes()) {
            String latex = Latex.write(tree);
            assertThat(Canonical.of(Latex.read(latex)).nodes().stream()
                            .map(Layout::symbol)
                            .sorted())
                    .as(latex)
                    .isEqualTo(Canonical.of(tree).nodes().stream()
                            .map(Layout::symbol)
                            .sorted()
                            .toList());
        }
    }

    @Test
    void mathMlIsWellFormed() throws IOException, ParserConfigurationException, SAXException {
        DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        for (Layout tree : Stream.concat(TREES.stream().limit(500), RandomTrees.extremes().stream())
                .toList()) {
            InputSource xml = new InputSource(new StringReader(MathMl.write(tree)));
            assertThat(parser.parse(xml).getDocumentElement().getTagName()).isEqualTo("math");
        }
    }

    @Test
    void thePreviewRendersItWithAndWithoutMarks() {
        Latex.Marker colour = (symbols, latex) -> "\\textcolor{#102030}{" + latex + "}";
        Stream<String> formulae = Stream.concat(TREES.stream(), RandomTrees.extremes().stream())
                .flatMap(tree -> Stream.of(Latex.write(tree), Latex.write(tree, colour)));
        assertThat(formulae)
                .allSatisfy(latex -> assertThatNoException()
                        .isThrownBy(() -> new TeXFormula(PreviewSpelling.of(latex))
                                .createTeXIcon(TeXConstants.STYLE_DISPLAY, 20)));
    }

    @Test
    void pdflatexCompilesIt(@TempDir Path folder) throws IOException, InterruptedException {
        StringBuilder document = new StringBuilder("\\documentclass{article}\\usepackage{amsmath,amssymb}\n");
        document.append("\\begin{document}\n");
        Stream.concat(TREES.stream(), RandomTrees.extremes().stream())
                .map(Latex::write)
                .forEach(latex -> document.append("$" + latex + "$ \\[" + latex + "\\]\n\n"));
        Files.writeString(folder.resolve("all.tex"), document + "\\end{document}\n");
        Path output = folder.resolve("output.txt");
        ProcessBuilder command = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-draftmode", "all.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        int status = start(command).waitFor();
        assertThat(Files.readAllLines(output, StandardCharsets.ISO_8859_1))
                .filteredOn(line -> line.startsWith("!") || line.startsWith("l."))
                .isEmpty();
        assertThat(status).isZero();
    }

    private static Process start(ProcessBuilder command) {
        try {
            return command.start();
        } catch (IOException absent) {
            return abort("pdflatex is not installed, so the output is not compiled");
        }
    }

    private static List<Integer> strokes(List<Layout> symbols) {
        return symbols.stream()
                .flatMap(symbol -> symbol.strokes().stream())
                .sorted()
                .toList();
    }
}
