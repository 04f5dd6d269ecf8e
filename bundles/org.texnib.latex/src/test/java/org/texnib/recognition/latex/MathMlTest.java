package org.texnib.recognition.latex;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.recognition.layout.Layout;

class MathMlTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            \\mathbf{x} ==> <mi mathvariant="bold">x</mi>
            \\boldsymbol{\\alpha} ==> <mi mathvariant="bold-italic">α</mi>
            \\operatorname{Hom} ==> <mi>Hom</mi>
            \\text{a<b \\& c} ==> <mtext>a&lt;b\u00a0&amp;\u00a0c</mtext>
            a \\quad b ==> <mspace width="1em"/>
            \\binom xy ==> <mfrac linethickness="0"><mi>x</mi><mi>y</mi></mfrac>
            \\overset{a}{X} ==> <mover><mi>X</mi><mi>a</mi></mover>
            \\boxed{x} ==> <menclose notation="box"><mi>x</mi></menclose>
            """)
    void showsFontsWordsAndStacks(String latex, String element) {
        assertThat(MathMl.write(Latex.read(latex))).contains(element);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", textBlock = """
            12.5^2 ==> <msup><mn>12.5</mn><mn>2</mn></msup>
            sin\\alpha<1 ==> <mrow><mi>sin</mi><mi>α</mi><mo>&lt;</mo><mn>1</mn></mrow>
            \\frac{a}{} ==> <mfrac><mi>a</mi><mrow/></mfrac>
            \\sqrt[3]{x} ==> <mroot><mi>x</mi><mn>3</mn></mroot>
            \\sum_i^n ==> <munderover><mo>∑</mo><mi>i</mi><mi>n</mi></munderover>
            \\int_a^b ==> <msubsup><mo>∫</mo><mi>a</mi><mi>b</mi></msubsup>
            \\vec{v} ==> <mover accent="true"><mi>v</mi><mo>→</mo></mover>
            (x) ==> <mrow><mo stretchy="false">(</mo><mi>x</mi><mo stretchy="false">)</mo></mrow>
            a \\\\ b ==> <mtable><mtr><mtd><mi>a</mi></mtd></mtr><mtr><mtd><mi>b</mi></mtd></mtr></mtable>
            """)
    void usesTheElementThatFits(String latex, String content) {
        assertThat(MathMl.write(Latex.read(latex)))
                .isEqualTo("<math xmlns=\"http://www.w3.org/1998/Math/MathML\">" + content + "</math>");
    }

    @Test
    void aTaughtSymbolStaysText() {
        assertThat(MathMl.write(Layout.of("\\a{</mi>&}"))).contains("<mi>\\a{&lt;/mi&gt;&amp;}</mi>");
    }
}
