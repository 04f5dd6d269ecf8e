package org.texnib.recognition.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.recognition.latex.Latex;

class PaperFilesTest {
    private static final String CLASS = "\\documentclass{article}\n";
    private static final String REALS = "\\newcommand{\\R}{\\mathbb{R}}\n";

    @TempDir
    Path folder;

    @Test
    void followsInclusionsInOrderWithTheEditorsText() throws IOException {
        Path main = file("main.tex", CLASS + "\\usepackage{mine}\\begin{document}$a$\\include{parts/one}$d$");
        file("mine.sty", "\\RequirePackage{amssymb}" + REALS);
        Path one = file("parts/one.tex", "$saved$");
        file("parts/two.tex", "$c$ \\input{main} \\input{missing} \\input{\0}");
        Paper paper = Paper.open(one, "$b$ \\input parts/two ", Project.UNKNOWN);
        assertThat(paper.formulae()).map(Latex::write).containsExactly("a", "b", "c", "d");
        assertThat(paper.mainFile()).contains(main);
        assertThat(reals(paper)).isEqualTo("\\R");
        assertThat(paper.missingPackages("\\binom{\\R}{2}")).containsExactly("amsmath");
    }

    @Test
    void aNeighbourThatDoesNotIncludeTheFileIsNotItsMainFile() throws IOException {
        file("other.tex", CLASS + REALS);
        Paper paper = Paper.read(file("notes.tex", "$x$"));
        assertThat(paper.mainFile()).isEmpty();
        assertThat(reals(paper)).isEqualTo("\\mathbb{R}");
    }

    @Test
    void theFileItselfMayNameItsMainFile() throws IOException {
        Path main = file("book/main file.tex", CLASS + REALS);
        for (String text :
                List.of("% !TeX root = ../book/main file.tex\r\n", "\\documentclass[../book/main file]{subfiles}")) {
            Paper paper = Paper.read(file("new/chapter.tex", text + "$x$"));
            assertThat(paper.mainFile()).contains(main);
            assertThat(paper.formulae()).hasSize(1);
        }
    }

    @Test
    void takesWhatTheProjectKnows() throws IOException {
        Path main = file("main.tex", CLASS);
        Project project = new Project(
                Optional.of(main), List.of("\\def\\N{\\mathbb{N}}", "\\def\\R{r}"), Map.of(main, CLASS + REALS));
        Paper paper = Paper.open(folder.resolve("unsaved.tex"), "\\input{elsewhere}", project);
        assertThat(paper.write(Latex.read("\\mathbb{NR}"))).isEqualTo("\\N\\R");
        assertThat(Paper.open(folder.resolve("letter.tex"), CLASS, project).mainFile())
                .isEmpty();
    }

    @Test
    void aProjectsMainFileYieldsToTheOneThatIncludesTheFile() throws IOException {
        Path main = file("main.tex", CLASS + "\\input{chapter}");
        Path chapter = file("chapter.tex", "");
        for (Path guess : List.of(chapter, file("slides.tex", CLASS), folder.resolve("deleted.tex"))) {
            Project project = new Project(Optional.of(guess), List.of(), Map.of());
            assertThat(Paper.open(chapter, "", project).mainFile()).contains(main);
        }
    }

    @Test
    void aMacroOfAnotherPaperInTheProjectIsNotUsed() {
        Project project = new Project(Optional.empty(), List.of(REALS), Map.of());
        Path main = folder.resolve("main.tex");
        assertThat(reals(Paper.open(main, CLASS, project))).isEqualTo("\\mathbb{R}");
        assertThat(reals(Paper.open(main, CLASS + "$\\R$", project))).isEqualTo("\\R");
    }

    @Test
    void aMacroThatMayComeAfterTheCaretIsNotUsed() throws IOException {
        String text = CLASS + "\\begin{document} $x$ " + REALS + "$\\R$";
        Path main = file("main.tex", text);
        assertThat(reals(Paper.open(main, text, Project.UNKNOWN))).isEqualTo("\\mathbb{R}");
        assertThat(reals(Paper.read(main))).isEqualTo("\\R");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void readsAnyUsualEncodingAndLineEnd(String charset, boolean marked) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String text = (marked ? "\uFEFF" : "") + "% Gödel… $\n" + REALS + "$x$";
            Path file =
                    Files.writeString(folder.resolve("a.tex"), text.replace("\n", lineEnd), Charset.forName(charset));
            Paper paper = Paper.read(file);
            assertThat(reals(paper)).isEqualTo("\\R");
            assertThat(paper.formulae()).containsExactly(Latex.read("x"));
        }
    }

    @Test
    void aFileThatIsNoSourceGetsAMessage() throws IOException {
        Path pdf = file("paper.pdf", "%PDF-1.5");
        assertThatIOException().isThrownBy(() -> Paper.read(pdf)).withMessageEndingWith("is not LaTeX source");
        assertThatIOException().isThrownBy(() -> Paper.read(folder)).withMessageEndingWith("is not a file");
        assertThatIOException()
                .isThrownBy(() -> Paper.read(folder.resolve("no.tex")))
                .withMessageEndingWith("no.tex does not exist");
    }

    private static String reals(Paper paper) {
        return paper.write(Latex.read("\\mathbb{R}"));
    }

    private Path file(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
