package org.texnib.training.alvaro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.texnib.engines.alvaro.Blstm;
import org.texnib.engines.alvaro.SymbolSize;
import org.texnib.engines.alvaro.View;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.Weights;

class BlstmNetworkTest {
    private static final SymbolSize SIZE = new SymbolSize(1, 1);
    private static final List<WrittenSymbol> SYMBOLS = List.of(
            new WrittenSymbol("-", Ink.of(Stroke.of(0, 0, 1, 0)), SIZE),
            new WrittenSymbol("7", Ink.of(Stroke.of(0, 0, 0.7, 0, 0.2, 1)), SIZE),
            new WrittenSymbol("+", Ink.of(Stroke.of(0, 0.5, 1, 0.5), Stroke.of(0.5, 0, 0.5, 1)), SIZE));

    private static final BlstmTrainer TRAINER = new BlstmTrainer(View.ONLINE, SYMBOLS, 1);
    private static final List<Weights> SAVED = new ArrayList<>();
    private static BlstmNetwork network;

    @BeforeAll
    static void train() {
        network = TRAINER.untrained(6);
        TRAINER.train(network, 10, 0.1, SAVED::add);
    }

    private static Weights last() {
        return SAVED.get(SAVED.size() - 1);
    }

    @Test
    void learnsThreeSymbols() {
        assertThat(BlstmTrainer.accuracy(View.ONLINE, new Blstm(last()), SYMBOLS))
                .isEqualTo(1);
    }

    @Test
    void plainJavaGivesTheLibrarysNumbers() {
        Blstm plain = new Blstm(last());
        Blstm stored = new Blstm(Weights.parse(last().toBytes()));
        for (WrittenSymbol symbol : SYMBOLS) {
            float[][] frames = View.ONLINE.frames(symbol.ink(), SIZE);
            assertThat(plain.probabilities(frames)).containsExactly(network.probabilities(frames), within(1e-5f));
            assertThat(stored.probabilities(frames)).containsExactly(network.probabilities(frames), within(1e-3f));
        }
    }

    @Test
    void continuedNetworkStartsWhereTheOtherEnded() {
        float[][] frames = View.ONLINE.frames(SYMBOLS.get(1).ink(), SIZE);
        assertThat(TRAINER.continued(last()).probabilities(frames))
                .containsExactly(network.probabilities(frames), within(1e-6f));
    }
}
