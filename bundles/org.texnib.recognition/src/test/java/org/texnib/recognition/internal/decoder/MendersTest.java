package org.texnib.recognition.internal.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.latex.internal.formula.WordStyles;
import org.texnib.recognition.Correction;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.words.WordSymbols;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

class MendersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x > > 1           | x \\gg 1
            x < < 1           | x \\ll 1
            p = > q           | p \\Rightarrow q
            p < = > q         | p \\Leftrightarrow q
            p \\Leftarrow > q | p \\Leftrightarrow q
            """)
    void thePartsOfASignAreJoined(String parsed, String expected) {
        assertThat(mended(parsed)).isEqualTo(expected);
    }

    @Test
    void nestedAngleBracketsStay() {
        assertThat(mended("< < u > >")).doesNotContain("\\ll", "\\gg");
    }

    @Test
    void signsThatTheUserPartedStayApart() {
        assertThat(mended("x > > 1", new Correction.Split(List.of(1), List.of(2))))
                .doesNotContain("\\gg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G is a group            | G \\text{ is a group}
            for a continuous f      | \\text{for a continuous } f
            let a be odd            | \\text{let } a \\text{ be odd}
            for a in S              | \\text{for } a \\text{ in } S
            as a tends to 0         | \\text{as } a \\text{ tends to } 0
            for a prime p = a + 1   | \\text{for } a \\text{ prime } p = a + 1
            """)
    void anArticleIsToldFromAVariable(String parsed, String expected) {
        assertThat(mended(parsed)).isEqualTo(expected);
    }

    @Test
    void anAThatTheUserNamedIsAVariable() {
        assertThat(mended("G is a group", new Correction.Label(List.of(2), "a")))
                .isEqualTo("G \\text{ is } a \\text{ group}");
    }

    /** Each term has one stroke. */
    private static String mended(String parsed, Correction... corrections) {
        List<Layout> terms = new ArrayList<>();
        for (String term : parsed.split(" ")) {
            terms.add(new Layout(
                    term.matches("[a-z]{2,}") ? WordSymbols.text(term) : term, List.of(terms.size()), Map.of()));
        }
        Constraints constraints = new Constraints(List.of(corrections));
        return Latex.write(WordStyles.byPosition(
                new SignMender(constraints).mended(new Articles(constraints).asWords(Layout.row(terms)))));
    }
}
