package org.texnib.recognition.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** An at sign marks the caret, and two of them a selection. */
class InsertionTest {
    @Test
    void textGetsDelimitersAndMathematicsNone() {
        assertThat(inline("Let @ be", "x")).isEqualTo("Let $x$@ be");
        assertThat(inline("$a + @b@$", "x")).isEqualTo("$a + x@$");
        assertThat(inline("a @$b$@.", "x")).isEqualTo("a $x$@.");
        assertThat(inline("\\[\\text{if @}\\]", "x")).isEqualTo("\\[\\text{if $x$@}\\]");
    }

    @Test
    void usesTheDelimitersThatAreAskedFor() {
        Delimiters delimiters = new Delimiters(Delimiters.Inline.PARENTHESES, Delimiters.Display.EQUATION);
        assertThat(Insertion.of("", 0, 0, "x", false, delimiters).text()).isEqualTo("\\(x\\)");
        assertThat(Insertion.of("", 0, 0, "x", true, delimiters).text())
                .isEqualTo("\\begin{equation}\n  x\n\\end{equation}");
    }

    @Test
    void aControlWordNeverRunsIntoALetter() {
        assertThat(inline("$@x$", "\\alpha")).isEqualTo("$\\alpha @x$");
        assertThat(inline("$@ + 1$", "\\alpha")).isEqualTo("$\\alpha @+ 1$");
        assertThat(inline("$\\alpha@$", "x")).isEqualTo("$\\alpha x@$");
        assertThat(inline("$a\\\\b@$", "x")).isEqualTo("$a\\\\bx@$");
    }

    @Test
    void theFormulaKeepsItsMeaningBesideWhatIsThere() {
        assertThat(inline("$e^@$", "n + 1")).isEqualTo("$e^{n + 1}@$");
        assertThat(inline("\\[a \\\\ @\\]", "[0, 1]")).isEqualTo("\\[a \\\\ {}[0, 1]@\\]");
        assertThat(inline("a\\@", "x")).isEqualTo("a\\ $x$@");
        assertThat(inline("@, b", "x % why")).isEqualTo("$x % why\n$@, b");
        assertThat(inline("@a@", " ")).isEqualTo("@a");
    }

    @Test
    void aDisplayGetsLinesLikeTheDocuments() {
        assertThat(display("so @ holds", "x")).isEqualTo("so\n\\[\n  x\n\\]\n@holds");
        assertThat(display("a\r\n\t@\r\nb", "x")).isEqualTo("a\r\n\t\\[\r\n\t\tx\r\n\t\\]@\r\nb");
        assertThat(display("@", "\\begin{aligned} a &= b \\\\ &= c \\end{aligned}"))
                .isEqualTo("\\[\n  \\begin{aligned}\n    a &= b \\\\\n    &= c\n  \\end{aligned}\n\\]@");
    }

    @Test
    void thereIsNoDisplayWhereNoneCanBe() {
        assertThat(display("$@$", "x")).isEqualTo("$x@$");
        assertThat(display("% see @\n", "x")).isEqualTo("% see $x$@\n");
        assertThat(display("\\section{On @}", "x")).isEqualTo("\\section{On $x$@}");
    }

    @Test
    void packagesGoAfterTheFirstOnesAndBeforeHyperref() {
        String start = "% \\documentclass{no}\r\n\\documentclass[\r\n a4paper]{article}\r\n\\usepackage{amsmath} % x";
        String rest = "\r\n\\usepackage{hyperref}\r\n";
        assertThat(withPackage(start + rest)).isEqualTo(start + "\r\n\\usepackage{amssymb}" + rest);
        assertThat(withPackage("\\documentclass{a}\\begin{document}"))
                .isEqualTo("\\documentclass{a}\n\\usepackage{amssymb}\n\\begin{document}");
        assertThat(Insertion.ofPackages("a chapter", List.of("amssymb"))).isEmpty();
    }

    private static String withPackage(String text) {
        return Insertion.ofPackages(text, List.of("amssymb")).orElseThrow().applyTo(text);
    }

    private static String inline(String marked, String latex) {
        return insert(marked, latex, false);
    }

    private static String display(String marked, String latex) {
        return insert(marked, latex, true);
    }

    private static String insert(String marked, String latex, boolean display) {
        String text = marked.replace("@", "");
        int offset = marked.indexOf('@');
        int length = Math.max(0, marked.lastIndexOf('@') - offset - 1);
        Edit edit = Insertion.of(text, offset, length, latex, display, Delimiters.STANDARD);
        return new StringBuilder(edit.applyTo(text)).insert(edit.end(), '@').toString();
    }
}
