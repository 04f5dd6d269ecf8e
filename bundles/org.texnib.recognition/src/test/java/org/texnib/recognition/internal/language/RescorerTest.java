package org.texnib.recognition.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.internal.Models;
import org.texnib.recognition.latex.Latex;

class RescorerTest {
    @Test
    void itRemembersFurtherBackThanNGramsSee() {
        Models models = Models.shipped();
        LanguageModel model = models.language();
        Reranker reranker = new Reranker(model, new Notation(List.of(), model.tokens()), models.mixture());
        assertThat(reranker.recurrentGain(Latex.read("[a + b + c + d]")))
                .isGreaterThan(reranker.recurrentGain(Latex.read("(a + b + c + d]")) + 0.5);
    }
}
