package org.texnib.latex.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

class WordsAndStylesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", textBlock = """
            f>0\\text{for}\\text{all}x ==> f > 0 \\text{ for all } x
            \\text{Let}(a,b) ==> \\text{Let } (a, b)
            V_{\\text{out}} ==> V_{\\mathrm{out}}
            \\text{softmax}(z) ==> \\operatorname{softmax}(z)
            \\underbrace{a}_{\\text{the}\\text{rest}} ==> \\underbrace{a}_{\\text{the rest}}
            9.8m/s^2 ==> 9.8\\,\\mathrm{m/s^2}
            2km+25kg ==> 2km + 25\\,\\mathrm{kg}
            a\\text{mod}b ==> a \\bmod b
            """)
    void aWordIsSetByItsPlace(String written, String typed) {
        assertThat(Latex.write(WordStyles.byPosition(Latex.read(written)))).isEqualTo(typed);
    }

    @Test
    void aPenShowsWordsButNotBold() {
        Layout formula = Latex.read("\\mathbf{x}_{\\mathrm{out}} \\qquad \\mathscr{L} \\text{ if, }");
        assertThat(Handwritten.of(formula).nodes())
                .map(Layout::symbol)
                .containsExactly("x", "\\text{out}", "\\quad", "\\mathcal{L}", "\\text{if}", ",");
        assertThat(Latex.write(Handwritten.letters(formula))).isEqualTo("x_{out} \\mathcal{L}if,");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", textBlock = """
            x+\\sigma ==> BOLD ==> \\mathbf{x} + \\boldsymbol{\\sigma}
            \\mathbf{R}^n ==> BLACKBOARD ==> \\mathbb{R}^{n}
            \\boldsymbol{\\sigma}\\mathbb{R} ==> PLAIN ==> \\sigma R
            Hom(A) ==> OPERATOR ==> \\operatorname{Hom}(\\operatorname{A})
            \\mathrm{out} ==> PLAIN ==> out
            \\frac{a}{2} ==> UPRIGHT ==> \\frac{\\mathrm{a}}{2}
            """)
    void restylesWhatHasSuchAFont(String formula, Style style, String expected) {
        Layout numbered = Trees.numbered(Latex.read(formula));
        List<Integer> all = IntStream.range(0, numbered.nodes().size()).boxed().toList();
        assertThat(Latex.write(Styles.restyled(numbered, all, style))).isEqualTo(Latex.write(Latex.read(expected)));
    }
}
