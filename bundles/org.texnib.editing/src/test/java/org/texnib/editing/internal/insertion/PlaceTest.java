package org.texnib.editing.internal.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            so ‸$a$                                             | PROSE
            so $a$‸                                             | PROSE
            so $a‸$                                             | FORMULA
            so \\(‸\\) it                                       | OPENING
            \\[ a = ‸b \\]                                      | FORMULA
            \\begin{align} a &= ‸b \\end{align}                 | FORMULA
            \\begin{align} a &= b‸ \\label{e} \\end{align}      | OPENING
            \\begin{align} a &= b \\\\ ‸ \\end{align}           | OPENING
            \\begin{align} a &= \\frac{b‸}{c} \\end{align}      | FORMULA
            \\[\\begin{pmatrix} a & ‸ & c \\end{pmatrix}\\]     | OPENING
            """)
    void theCaretTellsWritingFromChanging(String marked, Place place) {
        assertThat(Place.at(marked.replace("‸", ""), marked.indexOf('‸'), 0)).isEqualTo(place);
    }

    @Test
    void aSelectionInAFormulaIsToBeReplaced() {
        assertThat(Place.at("$a + b$", 1, 1)).isEqualTo(Place.OPENING);
    }
}
