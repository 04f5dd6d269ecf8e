package org.texnib.recognition.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PaperIdentityTest {
    /** The recogniser counts a paper's formulae again whenever it is given another list. */
    @Test
    void theFormulaeAreOneListThatNeedsNoCopy() {
        Paper paper = Paper.of("$a$, $b$ and $c$");
        assertThat(List.copyOf(paper.at(3).formulae())).hasSize(3).isSameAs(paper.formulae());
    }
}
