package org.texnib.ui.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.ui.internal.model.FakeRecognizer.one;

import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.recognition.ink.Ink;
import org.texnib.ui.internal.store.History;
import org.texnib.ui.internal.store.PastFormula;

class RecallTest {
    private static final History HISTORY = new History(Stream.of("a + b", "a + b + c", "pha")
            .map(latex -> new PastFormula(Instant.EPOCH, "paper.tex", latex, latex, Draft.of(Ink.of(one(0)))))
            .toList());

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "so $a ‸+ b$; a + b",
                "so $a + b‸$; a + b",
                "so $a + b$‸ it; a + b",
                "so \\[ ‸ a+b \\]; a+b",
                "so $x = a ‸+ b$; a + b",
                "so $a ‸+ b + c$; a + b + c",
                "so $x = ‸a + b‸$; a + b",
                "so ‸$a + b$‸; a + b",
                "so $x = a + b‸$; ''",
                "so ‸$a + b$; ''",
                "so $a + b$ ‸; ''",
                "so a ‸+ b; ''",
                "so $a + ‸b‸$; ''",
                "so $\\alp‸ha$; ''",
                "‸; ''"
            })
    void theCaretMeansAFormula(String marked, String expected) {
        String text = marked.replace("‸", "");
        int from = marked.indexOf('‸');
        int length = Math.max(0, marked.lastIndexOf('‸') - from - 1);
        assertThat(Recall.at(HISTORY, "paper.tex", text, from, length)
                        .map(found -> text.substring(found.start(), found.end()))
                        .orElse(""))
                .isEqualTo(expected);
        assertThat(Recall.at(HISTORY, "other.tex", text, from, length)).isEmpty();
    }
}
