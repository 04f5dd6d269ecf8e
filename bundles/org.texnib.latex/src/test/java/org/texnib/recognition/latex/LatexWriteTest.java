package org.texnib.recognition.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

class LatexWriteTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            x^2 + \\frac{1}{2}\\sin\\theta
            \\int_0^1 f(x)\\,dx
            \\iint_D xy\\,dx\\,dy
            \\int dx
            \\int \\frac{dx}{x}
            f'(x) + f''(x) + x_i'^2
            90^\\circ
            2 \\cdot 3 + 2.3 - 2 \\times 3
            \\Delta x = -b \\pm \\sqrt{b^2 - 4ac}
            e^{-x^2} + a_{n+1} + x^{10} + a_{i,j}
            \\sum_{i=1}^n a_i b_i
            \\lim_{x \\to 0^+} \\frac{\\sin x}{x}
            \\bar{x} + \\overline{AB} + \\hat{x}_i + \\widehat{ABC} + \\vec{v} + \\overrightarrow{AB}
            \\left(\\frac{a}{b}\\right)^2 + (a + b)^2
            \\left[0, \\frac{1}{2}\\right) \\cup [1, 2)
            (\\frac{a}{b}
            \\frac{x^2}{2}\\Big|_0^1
            |a||b| + \\left|\\frac{a}{b}\\right| + |-x|
            ||x| - |y||
            \\{x \\in \\mathbb{R} \\mid |x| < 1\\}
            P(A \\mid B)P(B)
            \\langle a|b \\rangle + |\\psi\\rangle
            A \\setminus B
            x := 5\\% + \\#A + \\$ + \\& + \\_
            \\forall x \\exists y
            a \\equiv b \\pmod{n}
            a \\bmod b
            \\binom{n}{k} + \\binom{5}{2}
            \\begin{pmatrix} x \\\\ y \\end{pmatrix}
            \\begin{pmatrix} 1 \\\\ 0 \\end{pmatrix}
            \\begin{pmatrix} a_1 \\\\ a_2 \\end{pmatrix}
            \\begin{pmatrix} a & b \\\\ c & d \\end{pmatrix} \\begin{pmatrix} p \\\\ q \\end{pmatrix}
            A = \\begin{bmatrix} 1 & -1 \\\\ 0 & 1 \\end{bmatrix}^{-1}
            \\begin{vmatrix} a & b \\end{vmatrix} + \\begin{Vmatrix} a & b \\end{Vmatrix}
            \\begin{Bmatrix} n \\\\ k \\end{Bmatrix}
            |x| = \\begin{cases} x & \\text{if } x > 0 \\\\ -x & \\text{otherwise} \\end{cases}
            \\left\\{ \\begin{array}{lll} a & b & c \\end{array} \\right.
            \\begin{aligned} f(x) &= a \\\\ &= b \\\\ &\\quad + c \\end{aligned}
            \\begin{gathered} {}[a] \\\\ {}*b \\end{gathered}
            \\sum_{\\substack{i<j \\\\ j<n}} x
            a \\overset{?}{=} b \\xrightarrow{n \\to \\infty} c \\leq_p d \\to^* e
            \\underbrace{a + b}_n
            \\sqrt[3]{x} + \\sqrt[\\rbrack]{x}
            {}^{14}C
            \\mathbf{x} + \\boldsymbol{\\alpha} \\quad \\text{for all } x
            f(x) > 0 \\text{ for all } x \\in I
            V_{\\mathrm{out}} = \\operatorname{softmax}(z)
            g = 9.8\\,\\mathrm{m/s^2}
            \\int f\\,\\mathrm{d}x + 2\\mathrm{e}
            \\begin{pmatrix} a & & b \\\\ & c \\end{pmatrix}
            \\overset{\\circ}{A} + \\underset{x}{f} + \\binom{x}{y}
            \\boxed{\\mathsf{T} \\not\\equiv \\mathfrak{g}}^2
            \\text{50\\% \\& more}
            a + \\mine{b}{c}
            \\dot{\\vec{r}}_i + \\widehat{\\bar{x}_i}
            """)
    void keepsWhatACarefulAuthorTyped(String latex) {
        assertThat(Latex.write(Latex.read(latex))).isEqualTo(latex);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            sin^{2}x ==> \\sin^2 x
            2abcosC ==> 2ab\\cos C
            nlogn ==> n\\log n
            sinxcosx ==> \\sin x\\cos x
            \\int sinxdx ==> \\int \\sin x\\,dx
            arc\\sin x ==> \\arcsin x
            \\sin hx ==> \\sinh x
            \\frac{sinh}{h} ==> \\frac{\\sin h}{h}
            limsup_{n}a ==> \\limsup_n a
            detA+argmax_x f ==> \\det A + \\arg\\max_x f
            x_{min}+a_{kln} ==> x_{\\min} + a_{kln}
            rank(A) ==> \\operatorname{rank}(A)
            large+target+distance+since+mgl ==> large + target + distance + since + mgl
            Pr(A)+Pr ==> \\Pr(A) + Pr
            1,...,n ==> 1, \\ldots, n
            1+...+n ==> 1 + \\cdots + n
            a<b<... ==> a < b < \\cdots
            x=... ==> x = \\ldots
            a\\cdot...\\cdot b ==> a \\cdot \\ldots \\cdot b
            ||x||_2 ==> \\|x\\|_2
            f\\prime ==> f'
            """)
    void tidiesWhatAHandWrote(String written, String typed) {
        assertThat(Latex.write(Latex.read(written))).isEqualTo(typed);
    }

    @Test
    void aWideMatrixIsAnArray() {
        String cells = "1 & ".repeat(10) + "1";
        assertThat(Latex.write(Latex.read("\\begin{pmatrix}" + cells + "\\end{pmatrix}")))
                .isEqualTo("\\left( \\begin{array}{ccccccccccc} " + cells + " \\end{array} \\right)");
    }

    @Test
    void aTaughtSymbolKeepsItsOwnScript() {
        assertThat(Latex.write(Layout.of("x_0").with(Relation.SUB, Layout.of("\\mine"))))
                .isEqualTo("{x_0}_{\\mine}");
    }

    @Test
    void theMarkerSeesEachTermWithItsStrokes() {
        Layout exponent = new Layout("\\prime", List.of(3), Map.of());
        Layout formula = Layout.row(List.of(
                new Layout("l", List.of(0), Map.of()),
                new Layout("n", List.of(1), Map.of()),
                new Layout("x", List.of(2), Map.of(Relation.SUP, exponent))));
        String marked = Latex.write(
                formula,
                (symbols, latex) -> symbols.stream()
                        .map(symbol -> symbol.strokes().toString())
                        .collect(Collectors.joining("", "<", latex + ">")));
        assertThat(marked).isEqualTo("<[0][1]\\ln><[2]x^{<[3]\\prime>}>");
    }

    @Test
    void namesThePackagesThatItsLatexNeeds() {
        assertThat(Latex.packages(Latex.read("\\frac{\\mathcal{L}}{2}"))).isEmpty();
        assertThat(Latex.packages(Latex.read("\\mathbb{B}"))).containsExactly("amssymb");
        assertThat(Latex.packages(Latex.read("{n \\choose k} \\subsetneq"))).containsExactly("amsmath", "amssymb");
    }
}
