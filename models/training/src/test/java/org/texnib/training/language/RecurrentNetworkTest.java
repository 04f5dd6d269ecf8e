package org.texnib.training.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.internal.language.RecurrentModel;
import org.texnib.recognition.internal.language.Tokens;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

class RecurrentNetworkTest {
    private static final int CELLS = 12;

    private final Tokens tokens = TrainLanguage.tokens();
    private final List<Layout> formulae =
            Stream.of("x^2 + x", "y_1 + y").map(Latex::read).toList();
    private final RecurrentNetwork network = new RecurrentNetwork(tokens, CELLS, 1);

    @Test
    void itLearnsAndThePlainJavaModelGivesTheLibrarysNumbers() {
        List<Sentence> batch =
                formulae.stream().map(formula -> Sentence.of(formula, tokens)).toList();
        for (int step = 0; step < 60; step++) {
            network.learn(batch, 0.05);
        }
        double perplexity =
                TrainRecurrent.perplexity(new RecurrentModel(network.export()), formulae.subList(0, 1), tokens);
        assertThat(perplexity).isLessThan(1.5).isCloseTo(network.perplexity(batch.get(0)), withinPercentage(0.01));
    }

    @Test
    void aModelOfOtherSymbolsIsRefused() {
        RecurrentModel other = new RecurrentModel(new RecurrentNetwork(new Tokens(List.of("x")), CELLS, 1).export());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TrainLanguage.estimate(formulae).with(other))
                .withMessageContaining("different symbol tables");
    }
}
