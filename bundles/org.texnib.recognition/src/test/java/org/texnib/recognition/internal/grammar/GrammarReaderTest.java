package org.texnib.recognition.internal.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.recognition.internal.Damage;
import org.texnib.recognition.internal.resources.ShippedData;
import org.texnib.recognition.layout.Relation;

class GrammarReaderTest {
    private final String shipped = ShippedData.text("math.grammar");

    @Test
    void aProbabilityIsOptional() {
        assertThat(GrammarReader.read("A -> { letter }\nA -> A RIGHT A 0.5").rules())
                .extracting(Rule::logProb)
                .containsExactly(0.0, StrictMath.log(0.5));
    }

    @Test
    void readsTheSameAfterAWindowsEditor() {
        assertThat(GrammarReader.read("\uFEFF" + shipped.replace("\n", "\r\n").replace("  ", "\t"))
                        .rules())
                .isEqualTo(GrammarReader.read(shipped).rules());
    }

    @Test
    void knowsWhatANonterminalCanStillTake() {
        Grammar grammar = GrammarReader.read("Row -> Term .5\nRow -> Term RIGHT Row .5\nTerm -> {letter} 1");
        assertThat(grammar.takes(0)).isZero();
        assertThat(grammar.takes(1)).isEqualTo(Grammar.bit(Relation.RIGHT));
        assertThat(grammar.standsIn(1)).isEqualTo(Grammar.ROOT | Grammar.bit(Relation.RIGHT));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "A -> B 0.5|no rule defines 'B'",
                "A -> A BESIDE A 0.5|'BESIDE' is no relation",
                "A -> { vowel } 0.5|'vowel' is no class",
                "A -> A RIGHT A 0,5|not '0,5'",
                "A -> A RIGHT A 1.5|not '1.5'",
                "A -> A A 0.5|the right side must be",
                "A = A 0.5|a rule reads",
                "A -> A 0.5|circle"
            })
    void aMistakeIsReportedWithItsLine(String rule, String cause) {
        assertThatThrownBy(() -> GrammarReader.read("# comment\nA -> { letter } 0.5\n" + rule))
                .hasMessageStartingWith("math.grammar, line 3: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aDamagedGrammarIsReadOrRefusedByLine() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            String text =
                    new String(Damage.to(shipped.getBytes(StandardCharsets.UTF_8), random), StandardCharsets.UTF_8);
            try {
                assertThat(GrammarReader.read(text).rules()).isNotEmpty();
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageStartingWith("math.grammar, line ");
            }
        }
    }
}
