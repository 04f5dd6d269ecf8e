package org.texnib.latex.internal.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.paper.PaperModel;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.latex.internal.source.Source;
import org.texnib.latex.internal.source.Span;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

class RewriterTest {
    private static final PaperModel PAPER = Paper.of("""
            \\newcommand{\\R}{\\mathbb{R}} \\newcommand{\\abs}[1]{\\left|#1\\right|} \\def\\sq#1{\\langle#1,#1\\rangle}
            \\def\\bold#1{\\mathbf{#1}} $\\bold{A}\\bold{B}\\bold{C}$ \\def\\Rn{\\R^n} \\def\\odd#1{\\ifnum#1>0 a\\fi}""").model();

    /** Each row is a source, the symbol to change, what it becomes with @ for itself, and the new source. */
    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            a  +\\,b \\label{e} :: b :: c :: a  +\\,c \\label{e}
            a + b :: b :: @+c :: a + b + c
            \\alpha+x :: + :: - :: \\alpha-x
            \\alpha+x :: + :: {} :: \\alpha x
            a = b c :: b :: {} :: a = c
            x^2 :: 2 :: 10 :: x^{10}
            x^2 :: 2 :: {} :: x
            x_i :: x :: y :: y_i
            x_i + 1 :: x :: @^2 :: x_i^2 + 1
            f(x) :: f :: @' :: f'(x)
            f'(x) :: \\prime :: @2 :: f'^2(x)
            \\frac12 :: 2 :: n+1 :: \\frac1{n + 1}
            \\tfrac{a}{b} :: a :: {} :: \\tfrac{}{b}
            \\left( a \\right) :: ( :: [ :: \\left[ a \\right)
            \\left( a \\right) :: ) :: {} :: \\left( a \\right.
            \\abs{x} \\le 1 :: x :: y+z :: \\abs{y + z} \\le 1
            x \\in \\Rn , y :: n :: 2 :: x \\in \\R^2 , y
            \\sq{a} = 1 :: , :: ; :: \\langle a; a \\rangle = 1
            \\mathsf{x+y} :: \\mathsf{x} :: z :: z + \\mathsf{y}
            a + \\hyperlink{t}{T} :: + :: @2 :: a + 2\\hyperlink{t}{T}
            \\text{for all } x :: \\text{for } :: {} :: \\text{all } x
            \\odd{1} + a :: a :: b :: \\odd{1} + b
            a &= b \\tag{1}\\\\ c &= d :: c :: [ :: a &= b \\tag{1}\\\\ {}[ &= d
            x_1' &\\longrightarrow y :: \\prime :: @q :: x_1'^q &\\longrightarrow y
            \\bold{LK} = 1 :: \\mathbf{L} :: @q :: \\bold{L}q\\bold{K} = 1
            \\sum\\limits_i a :: \\sum :: \\prod :: \\prod\\limits_i a
            \\Rn  +\\R :: + :: \\frac{@}{2} :: \\Rn  \\frac{+}{2}\\R
            \\begin{pmatrix}a&b\\\\c&d\\end{pmatrix} :: b :: {} :: \\begin{pmatrix}a&\\\\c&d\\end{pmatrix}
            """)
    void changesOnlyWhatMustChange(String source, String symbol, String change, String expected) {
        ParsedFormula formula = PAPER.parse(source);
        List<Integer> chosen = formula.layout().nodes().stream()
                .filter(node -> node.symbol().equals(symbol))
                .findFirst()
                .orElseThrow()
                .strokes();
        Layout wanted = Trees.mapRows(formula.layout(), (row, place) -> {
            List<Layout> terms = row.stream()
                    .flatMap(term -> (term.strokes().equals(chosen) ? changed(term, change) : List.of(term)).stream())
                    .toList();
            return terms.isEmpty() && place.parent().equals("(") ? List.of(Layout.of("{}")) : terms;
        });
        assertThat(Replacement.applied(
                        source, Rewriter.replacements(formula, wanted, PAPER).orElseThrow()))
                .isEqualTo(expected);
    }

    @Test
    void aCommentAndALineBreakStay() {
        String source = "\n  a % why\r\n  + b\n  + c\n";
        ParsedFormula formula = PAPER.parse(source);
        List<Layout> terms = Trees.terms(formula.layout());
        Layout wanted = Layout.row(List.of(terms.get(0), terms.get(3), terms.get(4)));
        assertThat(Replacement.applied(
                        source, Rewriter.replacements(formula, wanted, PAPER).orElseThrow()))
                .isEqualTo("\n  a % why\r\n  + c\n");
    }

    @Test
    void anyTextKeepsEveryCharacterAndPrintsBack() {
        String[] pieces =
                "{ } [ ] ^ _ & \\\\ \\ $ %x \n \r x ( \\frac \\abs \\sq \\odd \\text \\left \\begin{matrix} \\end \uD835 \0 \t"
                        .split(" ");
        Random random = new Random(1);
        for (int i = 0; i < 5_000; i++) {
            String text = random.ints(1 + random.nextInt(9), 0, pieces.length)
                    .mapToObj(index -> pieces[index] + " ".repeat(random.nextInt(2)))
                    .collect(Collectors.joining());
            ParsedFormula formula = PAPER.parse(text);
            assertThat(Source.print(formula.source().tokens())).isEqualTo(text);
            assertThat(formula.origins())
                    .as(text)
                    .allMatch(origin -> new Span(0, text.length()).contains(origin.whole()));
            assertThat(Rewriter.replacements(formula, formula.layout(), PAPER)).contains(List.of());
        }
    }

    private static List<Layout> changed(Layout term, String change) {
        if (change.equals("{}")) {
            return List.of();
        }
        List<Layout> terms = new ArrayList<>(Trees.terms(Trees.flatMap(Latex.read(change), each -> {
            Map<Relation, Layout> parts = new EnumMap<>(Relation.class);
            parts.putAll(term.children());
            parts.putAll(each.children());
            return List.of(each.symbol().equals("@") ? new Layout(term.symbol(), term.strokes(), parts) : each);
        })));
        if (!change.contains("@")) {
            term.children()
                    .forEach((relation, part) ->
                            terms.add(terms.remove(terms.size() - 1).with(relation, part)));
        }
        return terms;
    }
}
