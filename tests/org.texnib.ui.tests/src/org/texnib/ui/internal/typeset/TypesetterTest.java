package org.texnib.ui.internal.typeset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URISyntaxException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.latex.internal.writer.PreviewSpelling;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.ui.internal.Jvms;

class TypesetterTest {
    private final Typesetter typesetter = new LocalTypesetter();

    @Test
    void everySymbolOfTheTableIsTypesetAsItself() {
        List<String> failed = Symbols.standard().all().stream()
                .map(Symbol::latex)
                .map(PreviewSpelling::of)
                .filter(symbol ->
                        typesetter.typeset(TaggedLatex.ofSymbol(symbol).latex()).isEmpty()
                                || symbol.matches("\\\\[A-Za-z]+") && !LocalTypesetter.isKnown(symbol.substring(1)))
                .toList();
        assertThat(failed).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^2 + \\frac{a}{b}",
                "\\int_0^1 f(x) dx",
                "\\sum_{i=1}^n \\sqrt[3]{y_i}",
                "\\lim_{t \\to 0} \\hat{p}",
                "\\left( \\frac{1}{2} \\right)^k",
                "\\begin{pmatrix} a & b \\\\ c & d \\end{pmatrix}",
                "f(x) = \\begin{cases} 1 & x > 0 \\\\ 0 & x < 0 \\end{cases}",
                "\\begin{aligned} a &= b \\\\ &= c \\end{aligned}",
                "\\binom{n}{k} \\underbrace{a + b}_{m} f'",
                "\\sum_{\\substack{i \\\\ j}} \\overset{d}{=} \\operatorname{tr} \\| A \\|"
            })
    void tagsLeaveTheSizeAsItWasAndLetEachTermBeFound(String latex) {
        Layout layout = Latex.read(latex);
        TaggedLatex tagged = TaggedLatex.of(layout);
        Picture picture = typesetter.typeset(tagged.latex()).orElseThrow();
        Picture plain = typesetter.typeset(Latex.write(layout)).orElseThrow();
        assertThat(picture.width()).isCloseTo(plain.width(), within(plain.width() / 12));
        assertThat(picture.height()).isCloseTo(plain.height(), within(plain.height() / 8));

        Set<Integer> shown = new HashSet<>();
        picture.reduced(picture.width(), picture.height(), tag -> shown.add(tag) ? 1 : 0);
        assertThat(shown).containsAll(tagged.tagsOf(symbol -> true));
    }

    @Test
    void aPointFindsTheSymbolUnderIt() {
        TaggedLatex tagged = TaggedLatex.of(Latex.read("\\frac{a}{b}"));
        Picture picture = typesetter.typeset(tagged.latex()).orElseThrow();
        assertThat(tagged.symbolAt(picture, picture.width() / 2, 5).map(Layout::symbol))
                .contains("a");
        assertThat(tagged.symbolAt(picture, picture.width() / 2, picture.height() - 9)
                        .map(Layout::symbol))
                .contains("b");
    }

    @Test
    void anUnknownMacroShowsItsNameAndTypedLatexCannotReadFilesOrChangeLaterFormulae() {
        assertThat(pixels(typesetter, "\\myop")).isEqualTo(pixels(typesetter, "\\mathtt{myop}"));
        assertThat(pixels(typesetter, "\\includegraphics{a.png}"))
                .isEqualTo(pixels(typesetter, "\\mathtt{includegraphics}{a.png}"));
        int[] alpha = pixels(typesetter, "\\alpha");
        typesetter.typeset("\\newcommand{\\alpha}{b}");
        assertThat(pixels(typesetter, "\\alpha")).isEqualTo(alpha);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x}", "\\rule{9999cm}{9999cm}", "\\begin{nothing}"})
    void whatCannotBeSetGivesNoPicture(String latex) {
        assertThat(typesetter.typeset(latex)).isEmpty();
    }

    @Test
    void theSeparateProcessForMacOsGivesTheSamePixels() throws URISyntaxException {
        try (Typesetter separate = new ProcessTypesetter(Jvms.classPath())) {
            assertThat(separate.typeset("x}")).isEmpty();
            assertThat(pixels(separate, "\\sqrt{\\alpha}")).isEqualTo(pixels(typesetter, "\\sqrt{\\alpha}"));
        }
    }

    private static int[] pixels(Typesetter with, String latex) {
        Picture picture = with.typeset(latex).orElseThrow();
        return picture.reduced(picture.width(), picture.height(), tag -> 0);
    }
}
