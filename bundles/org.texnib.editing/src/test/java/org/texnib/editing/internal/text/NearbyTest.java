package org.texnib.editing.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.document.MathMode;

class NearbyTest {
    @Test
    void itFindsWhatAScanOfTheWholeTextFinds() {
        String text = "\\def\\be{\\begin{equation}}\\def\\ee{\\end{equation}}\n\\begin{document}\n"
                + "Let $a$ be % $\n\\be x = y \\ee\r\n\r\nand \\[ z \\].\n\n".repeat(1500);
        Random random = new Random(1);
        int found = 0;
        for (int offset : random.ints(60, 0, text.length() + 1).toArray()) {
            assertThat(Nearby.formulaAt(text, offset)).isEqualTo(MathMode.formulaAt(text, offset));
            found += Nearby.formulaAt(text, offset).isPresent() ? 1 : 0;
        }
        assertThat(found).isGreaterThan(15);
    }
}
