package org.texnib.recognition.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.recognition.internal.resources.ShippedData;
import org.texnib.recognition.latex.Latex;

class ExpectationTest {
    private static final LanguageModel MODEL = LanguageModel.parse(ShippedData.bytes("language.ngrams"));
    private static final Mixture MIXTURE = Mixture.parse(ShippedData.text("mixture.properties"));
    private static final String USUAL = "f(x) = x^2 + 2";
    private static final String ODD = "\\psi 7 Q \\cup ] k \\Omega 3 \\forall w 2";

    @Test
    void oddSymbolsEndTheBeliefInSense() {
        assertThat(last(USUAL + " x").belief().sense()).isGreaterThan(0.8);
        assertThat(last(ODD + " \\zeta").belief().sense()).isLessThan(0.5);
    }

    @Test
    void inNonsenseTheInkDecidesBetweenLookAlikes() {
        double amidSense = last(USUAL + " x").score() - last(USUAL + " \\chi").score();
        double amidNonsense = last(ODD + " x").score() - last(ODD + " \\chi").score();
        assertThat(amidNonsense).isLessThan(0.7 * amidSense);
    }

    @Test
    void oddSymbolsStillKeepToTheSyntax() {
        double amidOperands =
                last(ODD + " \\zeta +").score() - last(ODD + " \\zeta t").score();
        double afterAnOperator =
                last(ODD + " \\pm +").score() - last(ODD + " \\pm t").score();
        assertThat(afterAnOperator).isLessThan(amidOperands - 0.5);
    }

    @Test
    void theNeuralModelCannotSpeakAgainstATaughtSymbol() {
        assertThat(lossWhenTheNeuralModelDenies(TokenIds.UNKNOWN)).isZero();
        assertThat(lossWhenTheNeuralModelDenies(MODEL.tokens().of("x")[0])).isGreaterThan(0.1);
    }

    @Test
    void theDocumentFavoursItsOwnScriptedNames() {
        String[] paper = {"w_\\nu + 1", "2 w_\\nu", "y = v"};
        assertThat(last("a + w_\\nu", paper).score())
                .isGreaterThan(last("a + w_v", paper).score() + 1);
    }

    @Test
    void aFormulaInAnotherNotationEndsTheBeliefInTheDocument() {
        String[] paper = {"w_\\nu + 1", "2 w_\\nu", "w_\\nu = 2 w + 1"};
        assertThat(last("2 w_\\nu + 1", paper).belief().relevance()).isGreaterThan(0.9);
        assertThat(last(USUAL + " x", paper).belief().relevance()).isLessThan(0.5);
    }

    @Test
    void theDocumentCountsHoweverItSpellsAFormula() {
        assertThat(last("w, \\ldots, q", "w, ..., q").score())
                .isEqualTo(last("w, \\ldots, q", "w, \\dots, q").score());
        assertThat(last("w := q", "w \\coloneqq q").score())
                .isEqualTo(last("w := q", "w := q").score());
    }

    /** The step of the last symbol. */
    private static Expectation.Step last(String latex, String... document) {
        DocumentModel notation =
                new DocumentModel(Stream.of(document).map(Latex::read).toList(), MODEL.tokens());
        Expectation expectation = new Expectation(MODEL, notation, MIXTURE);
        List<Expectation.Step> steps = new ArrayList<>(List.of(new Expectation.Step(0, expectation.start())));
        Cursor.read(Latex.read(latex), MODEL.tokens(), (before, token) -> {
            if (token != TokenIds.END) {
                steps.add(expectation.of(before, steps.get(steps.size() - 1).belief(), token));
            }
        });
        return steps.get(steps.size() - 1);
    }

    private static double lossWhenTheNeuralModelDenies(int token) {
        Expectation expectation = new Expectation(MODEL, new DocumentModel(List.of(), MODEL.tokens()), MIXTURE);
        return expectation.of(Cursor.START, expectation.start(), token).score()
                - expectation.of(Cursor.START, expectation.start(), token, 0).score();
    }
}
