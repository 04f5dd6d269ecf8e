package org.texnib.training.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.internal.language.NeuralModel;
import org.texnib.recognition.internal.language.TokenIds;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.network.Framework;
import org.texnib.training.network.Trainer;

class PredictionsTest {
    private static final int WIDTH = 16;

    private final TokenIds tokens = TrainLanguage.tokens();

    /** Of different lengths, so that one is padded. */
    private final List<Layout> formulae =
            Stream.of("x^2 + x", "\\frac{y_1}{y_1 + y} = 1").map(Latex::read).toList();

    @Test
    void itLearnsAndThePlainJavaModelGivesTheLibrarysNumbersAtEveryStep() {
        Weights weights = Predictions.untrained(tokens, WIDTH, 1);
        Trainer trainer = new Trainer(Framework.named("dl4j"), Runnable::run, weights);
        Predictions batch = new Predictions(
                formulae.stream().map(formula -> Sentence.of(formula, tokens)).toList(), 0, 1);
        for (int step = 0; step < 20; step++) {
            double plain = perplexity(weights);
            assertThat(Math.exp(trainer.step(List.of(batch), 0.04f))).isCloseTo(plain, withinPercentage(0.01));
        }
        assertThat(perplexity(weights)).isLessThan(1.5);
    }

    @Test
    void aModelOfOtherSymbolsIsRefused() {
        NeuralModel other = new NeuralModel(Predictions.untrained(new TokenIds(List.of("x")), WIDTH, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TrainLanguage.estimate(formulae).with(other))
                .withMessageContaining("different symbol tables");
    }

    private double perplexity(Weights weights) {
        return TrainNeural.perplexity(new NeuralModel(weights), formulae, tokens);
    }
}
