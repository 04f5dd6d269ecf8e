package org.texnib.recognition.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

/** A document is broken for most of the time that it is being typed. */
class BrokenDocumentsTest {
    private static final String[] PIECES = ("$,$$,{,},{,},[,],[1],\\[,\\],\\(,\\),\\,\\\\,%,\n,\r\n,\n\n, ,x,^,|,#1,#,*"
                    + ",\\text,\\ensuremath,\\verb,\\url,\\begin,\\end,{equation},{verbatim},{document},{alignat}"
                    + ",\\newcommand,\\def,\\let,\\a,\\b,\\def\\a{,\\newcommand{\\b}[1]{,\\newenvironment,\\frac"
                    + ",\\DeclareMathOperator,\\DeclarePairedDelimiter,\\documentclass,\\usepackage,\\input,\\iffalse"
                    + ",\\alpha,\\section,\uD835\uDD38,\uD835")
            .split(",");

    @Test
    void anyTextAndCaretGetAnEditThatKeepsTheText() {
        Random random = new Random(3);
        Layout formula = Latex.read("\\frac{|x|}{\\alpha^x}");
        for (int i = 0; i < 10_000; i++) {
            String text = random.ints(random.nextInt(20), 0, PIECES.length)
                    .mapToObj(index -> PIECES[index])
                    .collect(Collectors.joining());
            int caret = random.nextInt(text.length() + 1);
            Paper paper = Paper.of(text);
            String latex = paper.write(formula);
            Edit edit = Insertion.of(text, caret, 0, latex, random.nextBoolean(), paper.delimiters(), paper);
            assertThat(edit.text()).as(text).contains(latex);
            assertThat(text.substring(edit.offset(), edit.offset() + edit.length())
                            .strip())
                    .as(text)
                    .isEmpty();
            MathMode.formulaAt(text, caret)
                    .ifPresent(found -> assertThat(List.of(
                                    0,
                                    found.start(),
                                    found.contentStart(),
                                    found.contentEnd(),
                                    found.end(),
                                    text.length()))
                            .as(text)
                            .isSorted());
            Insertion.ofPackages(text, List.of("amsmath"))
                    .ifPresent(added -> assertThat(added.applyTo(text)).contains("\\usepackage{amsmath}"));
        }
    }

    @Test
    void endlessRepetitionOverflowsNothing() {
        for (String piece : PIECES) {
            String text = "\\def\\b#1{(#1)} $y$ $" + piece.repeat(3_000) + "$";
            assertThat(Paper.of(text).formulae()).as(piece).startsWith(Latex.read("y"));
        }
    }
}
