package org.texnib.recognition.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.texnib.latex.internal.paper.PaperModel;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

/** Each case is a preamble, the paper's text, what a pen wrote, and what must be typed. */
class PaperChoicesTest {
    private static final String CASES = """
            - :: $\\boldsymbol{\\sigma}[a]_{\\mathrm{b}}$ $\\boldsymbol{\\sigma}'$ $b$ :: \\sigma[a]_b+b :: \\boldsymbol{\\sigma}[a]_{\\mathrm{b}} + b
            - :: $\\mathbf{x}$ $x_1$ $x_2$ $\\mathbf{x}+y$ $x_n$ :: x=x_3 :: \\mathbf{x} = x_3
            - :: $\\texttt{KEC}(\\texttt{RLP}(x))$ :: KEC(RLP(a)) :: \\texttt{KEC}(\\texttt{RLP}(a))
            - :: $G_{\\mathrm{txdata}}$ $\\mathtt{secp256k1n}$ :: G_{txdata}<secp256k1n :: G_{\\mathrm{txdata}} < \\mathtt{secp256k1n}
            - :: $x \\text{ for all } y$ :: a>0forallx :: a > 0 \\text{ for all } x
            - :: $G_{\\mathrm{base}}$ $\\mathbf{l}$ :: F_{Berlin}+plane+l :: F_{\\mathrm{Berlin}} + plane + \\mathbf{l}
            - :: $H_{\\mathrm{i}}$ $B_{\\mathrm{i}}$ :: \\sum_{i=1}^nv_i :: \\sum_{i=1}^n v_i
            - :: $H_{\\mathrm{i}}$ $B_{\\mathrm{i}}$ :: a_{ij}+H_i :: a_{ij} + H_{\\mathrm{i}}
            \\def\\differ#1#2{#1\\neq#2} :: $\\differ{a}{b}$ $\\differ{c}{d}$ :: a\\neq f(x),u\\neq v :: a \\neq f(x), \\differ{u}{v}
            - :: $\\varphi(x)$ :: \\phi :: \\varphi
            \\usepackage{mathtools} :: $a\\coloneqq b$ $f\\colon A\\to B$ $\\{x:x>0\\}$ :: g:=h,g:I\\to J,\\{y:y>1\\} :: g \\coloneqq h, g \\colon I \\to J, \\{y : y > 1\\}
            \\usepackage{mathtools} :: $a$ :: g:=h :: g := h
            \\usepackage{physics} :: $a$ :: |\\psi\\rangle=\\frac{\\partial u}{\\partial t} :: \\ket{\\psi} = \\pdv{u}{t}
            \\usepackage{physics} :: $\\dv{f}{t}$ :: \\langle a|b\\rangle\\frac{d^2y}{dx^2} :: \\braket{a}{b}\\dv[2]{y}{x}
            \\usepackage{physics} :: $|a|+|b|$ $|c|$ :: |x| :: |x|
            \\usepackage{physics} :: $a$ :: 15\\div5 :: 15 \\divisionsymbol 5
            \\usepackage{braket} :: $a$ :: \\langle\\phi|A|\\psi\\rangle+|0\\rangle :: \\braket{\\phi|A|\\psi} + \\ket{0}
            \\usepackage{bm} :: $\\bm{\\mu}$ :: \\mu :: \\bm{\\mu}
            \\usepackage{siunitx} :: $\\SI{3}{\\meter\\per\\second}$ :: g=9.8\\mathrm{m/s^2} :: g = \\SI{9.8}{m/s^2}
            \\def\\vect#1{\\mathbf{#1}} :: $\\vect{v}+\\vect{w}$ :: v_1 :: \\vect{v}_1
            \\DeclareMathOperator{\\im}{im} :: $=\\im z$ :: e^{\\pi imb^2} :: e^{\\pi imb^2}
            \\DeclareMathOperator{\\id}{id} :: $\\id(x)$ $f=\\id$ :: id\\theta+id(y) :: id\\theta + \\id(y)
            \\def\\ab{^{\\text{ab}}} :: $G\\ab$ :: T^{ab}G^{ab} :: T^{ab} G\\ab
            \\def\\Sup{\\mathsf{sup}} :: $\\Sup(X)$ :: \\sup_n x :: \\sup_n x
            \\def\\Grp#1{G(#1)} :: $\\Grp{K}$ :: G(x)+G(K) :: G(x) + \\Grp{K}
            \\newcommand{\\R}[1][n]{\\mathbb{R}^{#1}} :: $a$ :: \\mathbb{R}^n[x]\\mathbb{R}^2 :: {\\R}[x]\\R[2]
            \\providecommand{\\P}{\\mathbb{P}} :: $a$ :: \\mathbb{P}(A) :: \\mathbb{P}(A)
            \\providecommand{\\Q}{\\mathbb{Q}} :: $a$ :: \\mathbb{Q} :: \\Q
            \\renewcommand{\\div}{\\operatorname{div}} :: $\\div F$ :: 15\\div5=divE :: 15 \\mathchar"2204\\relax 5 = \\div E
            \\let\\by\\div \\def\\div{\\nabla\\cdot} :: $a$ :: 15\\div5 :: 15 \\by 5
            \\renewcommand{\\vec}[1]{\\mathbf{#1}} :: $a$ :: \\vec{u} :: \\overrightarrow{u}
            \\newif\\ifmine \\ifmine\\def\\R{\\mathbb{R}}\\fi :: $a$ :: \\mathbb{R} :: \\mathbb{R}
            \\newif\\ifmine \\minetrue\\ifmine\\def\\R{\\mathbb{R}}\\else\\def\\R{r}\\fi :: $a$ :: \\mathbb{R} :: \\R
            \\ifnum1>2 \\def\\R{\\mathbb{R}}\\fi :: $a$ :: \\mathbb{R} :: \\mathbb{R}
            \\ifnum2>1 \\def\\R{\\mathbb{R}}\\fi :: $\\R$ :: \\mathbb{R} :: \\R
            \\def\\R{\\mathbb{R}} \\ifnum2>1 \\def\\R{\\mathcal{R}}\\fi :: $\\R$ :: \\mathbb{R} :: \\mathbb{R}
            {\\def\\R{\\mathbb{R}}} :: $a$ :: \\mathbb{R} :: \\mathbb{R}
            - :: \\begingroup\\def\\R{\\mathbb{R}}$\\R$\\endgroup :: \\mathbb{R} :: \\mathbb{R}
            - :: \\begin{center}\\def\\R{\\mathbb{R}}$\\R$\\end{center} :: \\mathbb{R} :: \\mathbb{R}
            \\usepackage[naturals]{mine} :: $a$ :: \\mathbb{NQR} :: \\N\\mathbb{Q}\\mathbb{R}
            \\def\\define#1#2{\\def#1{#2}} \\define\\Z{\\mathbb{Z}} :: $a$ :: \\mathbb{Z} :: \\Z
            \\DeclareMathOperator{\\softmax}{softmax} \\DeclareMathOperator{\\abc}{abc} :: $a$ :: softmax(abc) :: \\softmax(abc)
            \\def\\rate{\\alpha} \\def\\half{\\frac{1}{2}} :: $a$ :: \\alpha\\frac12 :: \\alpha\\frac{1}{2}
            """;

    private static final String PACKAGE = """
            \\DeclareOption{naturals}{\\def\\N{\\mathbb{N}}}
            \\DeclareOption{rationals}{\\def\\Q{\\mathbb{Q}}}
            \\ProcessOptions
            \\endinput
            \\def\\R{\\mathbb{R}}
            """;

    @TempDir
    Path folder;

    static Stream<String[]> rows() {
        return CASES.lines().map(line -> line.split(" :: "));
    }

    static Stream<Arguments> cases() {
        return rows().map(row -> Arguments.of((Object[]) row));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void typesWhatTheAuthorWould(String preamble, String body, String written, String typed) throws IOException {
        assertThat(paper(preamble, body).write(Latex.read(written))).isEqualTo(typed);
    }

    /** The judge is TeX: with the paper's preamble, the macros must print the glyphs of the plain form without it. */
    @Test
    void macrosPrintWhatThePlainFormPrints() throws IOException, InterruptedException {
        assumeTrue(Tex.has("amsmath"), "pdflatex is not installed");
        Map<String, List<String[]>> byPackage = rows().filter(row -> !row[0].equals("-") && !row[0].contains("\\vec}"))
                .collect(Collectors.groupingBy(row -> row[0].startsWith("\\usepackage") ? row[0] : ""));
        for (Map.Entry<String, List<String[]>> group : byPackage.entrySet()) {
            // siunitx sets its numbers as text, in other glyphs of the same look.
            String name = group.getKey().replaceAll(".*\\{|}", "");
            if (name.equals("siunitx") || !name.matches("|mine") && !Tex.has(name)) {
                continue;
            }
            List<String> typed = new ArrayList<>();
            List<String> plain = new ArrayList<>();
            for (String[] row : group.getValue()) {
                PaperModel model = paper(row[0], row[1]).model();
                Layout styled = model.styled(Latex.read(row[2]));
                typed.add((name.isEmpty() ? row[0] : "") + "$" + model.write(styled) + "$");
                plain.add("$" + Latex.write(styled) + "$");
            }
            assertThat(Tex.glyphs(folder, group.getKey(), typed))
                    .as("%s", typed)
                    .isEqualTo(Tex.glyphs(folder, "", plain));
        }
    }

    @Test
    void theCaretDecidesWhatIsDefined() {
        String text = "\\begin{document} A {\\def\\R{\\mathbb{R}} B } C \\def\\R{\\mathcal{R}} D";
        Layout both = Latex.read("\\mathbb{R}\\mathcal{R}");
        Paper paper = Paper.of(text);
        assertThat(Stream.of("A", "B", "C", "D")
                        .map(place -> paper.at(text.indexOf(place)).write(both)))
                .containsExactly(
                        "\\mathbb{R}\\mathcal{R}", "\\R\\mathcal{R}", "\\mathbb{R}\\mathcal{R}", "\\mathbb{R}\\R");
    }

    /** The recogniser counts a paper's formulae again whenever it is given another list. */
    @Test
    void itsFormulaeAreOneListAtEveryCaret() {
        Paper paper = Paper.of("$a$ $b$");
        assertThat(List.copyOf(paper.at(3).formulae())).isSameAs(paper.formulae());
    }

    @Test
    void formulaeNearTheCaretCountMore() {
        String text = "$\\mathbf{v}$ ".repeat(4) + "A"
                + IntStream.range(0, 200).mapToObj(i -> "$" + i + "$").collect(Collectors.joining(" ")) + "B"
                + " $v$".repeat(4);
        Paper paper = Paper.of(text);
        assertThat(paper.at(text.indexOf('A')).write(Layout.of("v"))).isEqualTo("\\mathbf{v}");
        assertThat(paper.at(text.indexOf('B')).write(Layout.of("v"))).isEqualTo("v");
    }

    @Test
    void otherFontsAreOfferedAndThePlainFormIsAtHand() {
        PaperModel model = Paper.of(
                        "\\def\\bx{\\mathbf{x}} \\def\\eps{\\varepsilon} $\\bx+a$ $\\bx+b$ $\\bx$ $\\mathsf{x}$ $\\eps$")
                .model();
        Layout written = Latex.read("x+\\epsilon");
        Layout styled = model.styled(written);
        assertThat(model.write(styled)).isEqualTo("\\bx + \\eps");
        assertThat(model.writePlain(styled)).isEqualTo("\\mathbf{x} + \\epsilon");
        assertThat(model.preview(styled, (symbols, latex) -> latex)).isEqualTo("\\mathbf{x} + \\varepsilon");
        assertThat(model.alternatives(written))
                .map(Latex::write)
                .containsExactlyInAnyOrder("\\mathsf{x} + \\epsilon", "x + \\epsilon");
    }

    @Test
    void aScriptAlphabetFromAnotherPackageIsNotMissing() {
        String latex = "\\mathscr{L}";
        assertThat(Paper.of("\\documentclass{article}\\usepackage[scr=boondoxo]{mathalfa}")
                        .missingPackages(latex))
                .isEmpty();
        assertThat(Paper.of("\\documentclass{article}\\usepackage[cal=cm]{mathalfa}")
                        .missingPackages(latex))
                .containsExactly("mathrsfs");
    }

    @Test
    void followsAPathThatAMacroGives() throws IOException {
        Files.createDirectories(folder.resolve("sty"));
        Files.writeString(folder.resolve("sty/all.sty"), "\\RequirePackage{amsmath}");
        Paper paper = paper("\\newcommand{\\base}{.}\\input{\\base/sty/all.sty}", "");
        assertThat(paper.missingPackages("\\binom{n}{k}")).isEmpty();
    }

    private Paper paper(String preamble, String body) throws IOException {
        Files.writeString(folder.resolve("mine.sty"), PACKAGE);
        String text = "\\documentclass{article}\n" + preamble + "\n\\begin{document}\n" + body + "\n\\end{document}";
        return Paper.read(Files.writeString(folder.resolve("paper.tex"), text));
    }
}
