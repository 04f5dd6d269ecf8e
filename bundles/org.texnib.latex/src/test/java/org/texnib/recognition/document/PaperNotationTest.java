package org.texnib.recognition.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.recognition.latex.Latex;

class PaperNotationTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            \\newcommand{\\R}{\\mathbb{R}} :: \\mathbb{R}^n x_{\\mathbb{R}} :: \\R^n x_{\\R}
            \\newcommand*\\R{\\ensuremath{\\mathbb R}\\xspace} :: \\mathbb{R}x :: \\R x
            \\def\\bb#1{\\mathbb{#1}} \\def\\N{\\bb N} :: \\mathbb{N} :: \\N
            \\def\\R{\\mathbb{R}} \\def\\Rn{\\R^n} :: \\mathbb{R}^n+\\mathbb{R}^m :: \\Rn + \\R^m
            \\def\\A{\\mathbb{R}} \\def\\B{\\mathbb{R}} $\\B$ :: \\mathbb{R} :: \\B
            \\DeclareMathOperator{\\tr}{tr} :: trA+strap :: \\tr A + strap
            \\DeclareMathOperator*{\\argmax}{arg\\,max} :: arg\\max_x f :: \\argmax_x f
            \\renewcommand{\\Re}{\\operatorname{Re}} :: Re(z)+Re^{it}z :: \\Re(z) + Re^{it} z
            \\newcommand{\\abs}[1]{\\left\\lvert#1\\right\\rvert} :: |a||b+|c||^2 :: \\abs{a}\\abs{b + \\abs{c}}^2
            \\newcommand{\\abs}[1]{|#1|} :: P(A|B)P(B|C) :: P(A \\mid B)P(B \\mid C)
            \\newcommand{\\norm}[2][]{\\|#2\\|_{#1}} :: ||x||_2 :: \\norm{x}_2
            \\DeclarePairedDelimiter\\abs{|}{|} :: |\\frac{a}{b}|+|c| :: \\abs*{\\frac{a}{b}} + \\abs{c}
            \\def\\ip#1#2{\\langle #1,#2\\rangle} :: \\langle f(a,b),g\\rangle :: \\ip{f(a, b)}{g}
            \\def\\p#1#2{\\frac{\\partial#1}{\\partial#2}} :: (\\frac{\\partial f}{\\partial x}) :: \\left(\\p{f}{x}\\right)
            \\def\\sq#1{\\langle#1,#1\\rangle} :: \\langle a,a\\rangle\\langle a,b\\rangle :: \\sq{a}\\langle a, b \\rangle
            \\NewDocumentCommand{\\set}{m}{\\{#1\\}} :: \\{1,2\\} :: \\set{1, 2}
            \\newcommand{\\inv}{^{-1}} :: A^{-1}B :: A\\inv B
            \\newcommand{\\dd}{\\,\\mathrm{d}} $\\int g \\dd t$ :: \\int fdx+d :: \\int f \\dd x + d
            \\newcommand{\\eps}{\\varepsilon} $\\eps$ :: \\epsilon :: \\eps
            \\newcommand{\\eps}{\\varepsilon} \\def\\dd{\\mathrm{d}} \\def\\al{\\alpha} :: \\int\\epsilon d\\alpha :: \\int \\epsilon\\,d\\al
            \\newcommand{\\n}{n} \\def\\bx{\\mathbf{x}} \\def\\bmu{\\bm\\mu} \\def\\p#1{(#1)} :: (nx\\mu) :: (nx\\mu)
            \\newcommand{\\rate}{\\alpha} $\\alpha\\alpha\\alpha$ :: \\alpha :: \\alpha
            \\newcommand{\\lra}{\\longrightarrow} :: a\\to b :: a \\to b
            \\def\\R{\\mathbb{R}} \\newcommand\\R@in{$} \\let\\R@a\\b :: \\mathbb{R} :: \\R
            \\let\\old\\alpha :: \\alpha :: \\alpha
            \\def\\R{\\mathbb{R}} \\renewcommand{\\R}{\\mathcal{R}} :: \\mathbb{R}\\mathcal{R} :: \\mathbb{R}\\R
            % \\def\\R{\\mathbb{R}} :: \\mathbb{R} :: \\mathbb{R}
            \\iffalse \\ifx a b \\fi \\def\\R{\\mathbb{R}} \\fi :: \\mathbb{R} :: \\mathbb{R}
            \\begin{document} {\\def\\R{\\mathbb{R}}} :: \\mathbb{R} :: \\mathbb{R}
            $\\varepsilon \\le \\varnothing \\rightarrow$ :: \\epsilon\\leq\\emptyset\\to a :: \\varepsilon \\le \\varnothing \\rightarrow a
            $\\le$ $\\leq \\leq$ :: a\\le b :: a \\leq b
            $p(x|y)$ $1,\\dots$ $\\overline{z}$ :: p(a|b),...,\\bar{a} :: p(a | b), \\dots, \\overline{a}
            $\\mathrm{Var}(X) x_\\text{eff}$ :: Var(Y)m_{eff} :: \\mathrm{Var}(Y)m_{\\text{eff}}
            $\\int f \\mathrm{d}x$ :: \\int\\frac{dy}{dt}dt :: \\int \\frac{\\mathrm{d}y}{\\mathrm{d}t}\\,\\mathrm{d}t
            $\\mathscr{F}$ :: \\mathcal{L} :: \\mathscr{L}
            """)
    void writesAsTheAuthorDoes(String paper, String formula, String expected) {
        assertThat(Paper.of(paper).write(Latex.read(formula))).isEqualTo(expected);
    }

    @Test
    void formulaeHaveTheirMacrosExpanded() {
        Paper paper = Paper.of("\\def\\a{\\nu}\\newcommand{\\f}[2][2]{#2^#1} $\\f{\\a}x$ \\[\\f[3]{y}\\] $\\frac{$");
        assertThat(paper.formulae()).containsExactly(Latex.read("\\nu^2 x"), Latex.read("y^3"));
    }

    @Test
    void wordsComeFromTheRunningTextAlone() {
        Paper paper = Paper.of("""
                \\documentclass{article} \\title{ Unseen words }
                \\begin{document}
                Sei $x + abc$ gerade, und % a comment
                also \\label{ eq_one } für $y$ gerade.
                \\end{document}
                """);

        assertThat(paper.words()).containsExactly("gerade", "Sei", "also", "für", "und");
    }

    @Test
    void aMacroThatIsAProgramStaysASymbol() {
        Paper paper = Paper.of("\\def\\a{\\@ifnextchar[{x}{y}} \\def\\b{\\ifnum1>0 x\\fi} \\def\\c{\\iff}"
                + " \\def\\R{\\ifmmode\\mathbb{R}\\else$\\mathbb{R}$\\fi}");
        assertThat(paper.expand("\\a\\b\\c\\R")).isEqualTo("\\a\\b\\iff\\mathbb{R}");
    }

    @Test
    void aCopyKeepsTheOldMeaning() {
        Paper paper = Paper.of("\\let\\tmp\\phi \\let\\phi\\varphi \\let\\varphi\\tmp"
                + " \\let\\root\\sqrt \\renewcommand{\\sqrt}[1]{\\root{#1}\\,}");
        assertThat(paper.expand("\\phi+\\varphi+\\sqrt{x}")).isEqualTo("\\varphi+\\phi+\\sqrt{x}\\,");
    }

    @Test
    void endlessMacrosEndQuietly() {
        StringBuilder doubling = new StringBuilder("\\def\\m{x}");
        for (String name = "\\m"; name.length() < 100; name += "m") {
            doubling.append("\\def" + name + "m{" + name + name + "}");
        }
        Paper paper = Paper.of("\\def\\a{\\b}\\def\\b{\\a\\a}\\def\\two#1{#1#1}" + doubling + "$\\a$ $y$");
        assertThat(paper.formulae()).endsWith(Latex.read("y"));
        assertThat(paper.expand("\\" + "m".repeat(98))).hasSizeLessThan(30_000);
        String nested = "\\two{".repeat(30) + "x" + "}".repeat(30);
        assertThat(paper.expand(nested)).isEqualTo(nested);
    }

    @Test
    void delimitersAreThoseUsedMost() {
        assertThat(Paper.empty().delimiters()).isEqualTo(Delimiters.STANDARD);
        assertThat(Paper.of("$a$ \\(b\\) \\(c\\) \\begin{equation}d\\end{equation}")
                        .delimiters())
                .isEqualTo(new Delimiters(Delimiters.Inline.PARENTHESES, Delimiters.Display.EQUATION));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            \\documentclass{article} :: [amsmath, amssymb]
            \\documentclass{article} % \\usepackage{amsmath} :: [amsmath, amssymb]
            \\documentclass{article} \\usepackage[fleqn]{graphicx, mathtools} :: [amssymb]
            \\documentclass{article} \\usepackage{amsfonts} :: [amsmath]
            \\documentclass{amsart} :: []
            \\documentclass[amsmath,amssymb]{revtex4-2} :: []
            a chapter whose preamble is unknown :: []
            """)
    void namesMissingPackages(String paper, String missing) {
        assertThat(Paper.of(paper).missingPackages("\\binom{n}{k} \\in \\mathbb{N}"))
                .hasToString(missing);
    }
}
