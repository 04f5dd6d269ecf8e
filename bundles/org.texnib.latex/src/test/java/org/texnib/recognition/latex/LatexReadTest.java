package org.texnib.recognition.latex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.latex.internal.formula.Canonical;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

class LatexReadTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            x_i^2 + 1 ==> x SUB<i> SUP<2> + 1
            \\frac12 \\sqrt[3]{x} ==> \\frac ABOVE<1> BELOW<2> \\sqrt ABOVE<3> INSIDE<x>
            {a \\over b} ==> \\frac ABOVE<a> BELOW<b>
            \\bar x_i \\underline{y} ==> \\overline BELOW<x> SUB<i> \\underline ABOVE<y>
            f''^2 ==> f SUP<\\prime \\prime 2>
            f^{''} ==> f SUP<\\prime \\prime>
            sin \\sin ==> s i n \\sin
            \\mathrm{d}\\mathbf x \\text{ if $y$} ==> \\mathrm{d} \\mathbf{x} \\text{ if } y
            \\mathbf{Ax_i+\\sigma} {\\bf B} \\bm{\\alpha} ==> \\mathbf{A} \\mathbf{x} SUB<\\mathbf{i}> + \\sigma \\mathbf{B} \\boldsymbol{\\alpha}
            V_{\\rm o u t} \\mathrm{dx} \\texttt{KEC} ==> V SUB<\\mathrm{out}> \\mathrm{d} \\mathrm{x} \\texttt{KEC}
            \\quad a \\quad \\text{for all } x \\, \\qquad ==> a \\quad \\text{for } \\text{all } x
            \\mathop{\\mathrm{Hom}}\\nolimits \\operatorname*{arg\\,max} ==> \\operatorname{Hom} \\operatorname*{arg\\,max}
            \\foo[1]{a}{b}^2 \\foo[x] ==> \\foo[1]{a}{b} SUP<2> \\foo [ x ]
            \\begin{CD} a @>>> b \\end{CD} = ==> \\begin{CD} a @>>> b \\end{CD} =
            \\stackrel{a}{X} \\binom xy ==> \\overset ABOVE<a> INSIDE<X> \\binom ABOVE<x> BELOW<y>
            \\boxed{a=b} \\mathscr L \\mathchar"2204 ==> \\boxed INSIDE<a = b> \\mathscr{L} \\div
            \\mathbb R \\mathcal{LM} \\mathds{N} ==> \\mathbb{R} \\mathcal{L} \\mathcal{M} \\mathbb{N}
            \\left. \\Bigl( a \\; \\right| \\label{x} \\tag{3} ==> ( a |
            \\mine \\le \\not= \\not\\equiv α ==> \\mine \\leq \\neq \\not\\equiv \\alpha
            \\overset{a}{=} \\xrightarrow[b]{c} ==> = SUP<a> \\rightarrow SUB<b> SUP<c>
            {}^{14}C {x^2}^3 ==> {} SUP<1 4> C x SUP<2> {} SUP<3>
            \\binom nk ==> ( INSIDE<n NEXT_ROW<k>> )
            \\left( n \\atop k \\right) ==> ( INSIDE<n NEXT_ROW<k>> )
            \\begin{bmatrix} a & & b \\\\[2pt] c \\\\ \\end{bmatrix}^T ==> [ INSIDE<a NEXT_CELL<{} NEXT_CELL<b>> NEXT_ROW<c>> ] SUP<T>
            \\left\\{\\begin{array}{rl} a & b \\end{array}\\right. ==> \\{ INSIDE<a NEXT_CELL<b>>
            \\begin{split} a &= b \\\\ [c] \\end{split} ==> a NEXT_ROW<[ c ]> = b
            x \\begin{matrix} a \\\\ b \\end{matrix} ==> x {} INSIDE<a NEXT_ROW<b>>
            \\sum_{\\substack{i \\\\ j}} ==> \\sum SUB<i NEXT_ROW<j>>
            a \\kern-2pt b % c ==> a b
            """)
    void readsWhatTheSourceShows(String latex, String tree) {
        assertThat(describe(Latex.read(latex))).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", textBlock = """
            \\frac{a}{b ==> A { is never closed
            a} ==> A } has no { before it
            x^ ==> ^ lacks its argument
            \\frac{a} ==> \\frac lacks its argument
            \\sqrt[3 ==> A [ that starts an optional argument is never closed
            \\begin{cases} a ==> \\begin{cases} is never ended
            \\begin{cases} a \\end{matrix} ==> \\begin{cases} is ended by \\end{matrix}
            a \\end{cases} ==> \\end{cases} has no \\begin
            \\quad ==> The formula holds no symbol
            """)
    void namesTheCauseOfAMistake(String latex, String message) {
        assertThatThrownBy(() -> Latex.read(latex))
                .isInstanceOf(LatexException.class)
                .hasMessage(message);
    }

    @Test
    void refusesEndlessNestingCalmly() {
        for (String opening : List.of("{", "\\left(", "\\sqrt", "x^{", "\\begin{matrix}", "\\not", "\\sqrt[")) {
            assertThatThrownBy(() -> Latex.read(opening.repeat(20_000))).hasMessageContaining("nested");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " == ", quoteCharacter = '`', textBlock = """
            \\sin^2 x == sin^{2}x
            \\operatorname{arctan} x == \\arctan x
            \\lim_{n \\to \\infty} == lim_{n\\rightarrow\\infty}
            1, \\dots, n == 1,...,n
            a \\cdots b == a \\cdot\\cdot\\cdot b
            \\|x\\|_2 == ||x||_2
            a \\mid b == a|b
            \\varepsilon \\le 1 == \\epsilon \\leq 1
            \\iint_D == \\int\\int_D
            f\\prime(x) == f'(x)
            \\begin{pmatrix} n \\\\ k \\end{pmatrix} == {n \\choose k}
            \\begin{Vmatrix} a & b \\end{Vmatrix} == ||\\begin{matrix} a & b \\end{matrix}||
            \\begin{pmatrix} a \\end{pmatrix} == (a)
            """)
    void twoSpellingsHaveOneCanonicalForm(String one, String other) {
        assertThat(Canonical.of(Latex.read(one))).isEqualTo(Canonical.of(Latex.read(other)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " != ", textBlock = """
            2.3 != 2 \\cdot 3
            x^2 != x_2
            x != X
            \\sum != \\Sigma
            \\mathbb{R} != R
            \\overline{x^2} != \\overline{x}^2
            \\subset != \\subseteq
            \\binom{a}{b} != (\\frac{a}{b})
            \\binom{a}{b} != \\begin{pmatrix} a & b \\end{pmatrix}
            \\begin{vmatrix} a & b \\end{vmatrix} != \\begin{bmatrix} a & b \\end{bmatrix}
            a \\vdots b != a \\cdots b
            """)
    void differentFormulaeStayDifferent(String one, String other) {
        assertThat(Canonical.of(Latex.read(one))).isNotEqualTo(Canonical.of(Latex.read(other)));
    }

    @Test
    void anyTextIsReadOrRefusedWithAMessage() {
        String[] pieces = ("{ } { } [ ] ^ _ ' & \\\\ \\ $ % \n x 1 ( | . \\frac \\sqrt \\hat \\left \\right \\over"
                        + " \\choose \\not \\begin{matrix} \\end{matrix} \\begin \\end \\mathbb \\overset \\text"
                        + " \\substack \\kern \\label \\pmod \\xrightarrow \uD835 \0")
                .split(" ");
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < 20_000; i++) {
            String latex = random.ints(1 + random.nextInt(9), 0, pieces.length)
                    .mapToObj(index -> pieces[index])
                    .collect(Collectors.joining(" "));
            try {
                Layout canonical = Canonical.of(Latex.read(latex));
                assertThat(Canonical.of(canonical)).as(latex).isEqualTo(canonical);
                read++;
            } catch (LatexException refused) {
                assertThat(refused.getMessage()).as(latex).isNotBlank();
            }
        }
        assertThat(read).isGreaterThan(1_000);
    }

    private static String describe(Layout row) {
        return row.baseline().stream()
                .map(node -> node.symbol()
                        + node.without(Relation.RIGHT).children().entrySet().stream()
                                .map(child -> " " + child.getKey() + "<" + describe(child.getValue()) + ">")
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }
}
