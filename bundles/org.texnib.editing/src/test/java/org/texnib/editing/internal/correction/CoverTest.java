package org.texnib.editing.internal.correction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.editing.internal.draft.Layouts;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

class CoverTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            \\dot{r_n}^2 + a;       1;       \\dot{r}_n^2 + a
            \\dot{r}_n + a;         1 2;     \\dot{r_n} + a
            \\overline{ab}c;        1;       \\bar{a}bc
            \\overline{ab}c;        2;       a\\bar{b}c
            \\bar{a}^2 b;           1 2 3;   \\overline{a^2 b}
            x\\bar{a};              0 2;     \\overline{xa}
            \\sqrt{a} + b;          1 2 3;   \\sqrt{a + b}
            \\sqrt{a + b} = c;      1;       \\sqrt{a} + b = c
            \\overline{\\hat{a}b};  0 1 2;   \\bar{\\hat{a}}b
            """)
    void theSelectionIsCoveredAndNothingElse(String read, String selection, String expected) {
        Sheet sheet = Sheets.of(read);
        Optional<Layout> covered =
                Cover.of(sheet.layout().orElseThrow(), sheet.draft().ink(), Sheets.strokes(selection));
        assertThat(covered.map(Latex::write)).contains(Latex.write(Latex.read(expected)));
    }

    @Test
    void withoutASignOrAChangeThereIsNothingToDo() {
        assertThat(Cover.of(Sheets.inked("a + b"), Sheets.ink(3), List.of(0))).isEmpty();
        assertThat(Cover.of(Sheets.inked("\\hat{a} b"), Sheets.ink(3), List.of(1)))
                .isEmpty();
    }

    @Test
    void noSelectionLosesOrRepeatsASymbol() {
        Layout tree = Sheets.inked("\\overline{a_i^2 \\hat{b}_j}^3_k + \\frac{\\sqrt{c^2 d}^4 e}{\\dot{f_n}} g");
        int count = tree.nodes().size();
        Random random = new Random(3);
        int changed = 0;
        for (int i = 0; i < 500; i++) {
            List<Integer> selection = random.ints(1 + random.nextInt(4), 0, count)
                    .distinct()
                    .sorted()
                    .boxed()
                    .toList();
            for (Layout covered :
                    Cover.of(tree, Sheets.ink(count), selection).stream().toList()) {
                assertThat(Layouts.strokesOf(covered.nodes())).isEqualTo(Layouts.strokesOf(tree.nodes()));
                changed++;
            }
        }
        assertThat(changed).isGreaterThan(100);
    }
}
