package org.texnib.training.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.tuning.Passages.Passage;

class PassagesTest {
    @Test
    void aFormulaIsNeverInItsOwnContext() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            List<Layout> formulae = random.ints(60, 0, 15)
                    .mapToObj(n -> Latex.read("x + y = " + n))
                    .toList();

            Passage passage = Passages.without(formulae, 5, random);

            assertThat(passage.taken()).hasSize(5).allSatisfy(taken -> {
                assertThat(passage.rest()).isNotEmpty().doesNotContain(taken.formula());
                assertThat(taken.before()).isSubsetOf(passage.rest());
            });
        }
    }
}
