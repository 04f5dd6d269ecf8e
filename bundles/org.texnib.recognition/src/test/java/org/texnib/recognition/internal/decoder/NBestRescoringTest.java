package org.texnib.recognition.internal.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.Reading;
import org.texnib.recognition.layout.Layout;

class NBestRescoringTest {
    private static final List<Reading> READINGS =
            List.of(reading("a", 0), reading("b", -1), reading("c", -2), reading("d", -3));

    private static final Map<String, Double> GAINS = Map.of("a", -20.0, "b", -10.0, "c", 50.0, "d", 60.0);

    @Test
    void theGainDecidesBetweenCloseReadings() {
        assertThat(order(new NBestRescoring(4, 9))).isEqualTo("dcba");
    }

    @Test
    void readingsThatItSkipsStayBehindInTheirOrder() {
        assertThat(order(new NBestRescoring(2, 9))).isEqualTo("bacd");
        assertThat(order(new NBestRescoring(4, 1.5))).isEqualTo("bacd");
    }

    @Test
    void clearInkIsLeftAlone() {
        assertThat(order(new NBestRescoring(4, 0.5))).isEqualTo("abcd");
    }

    private static String order(NBestRescoring closest) {
        return closest.rescored(READINGS, layout -> GAINS.get(layout.symbol())).stream()
                .map(reading -> reading.layout().symbol())
                .collect(Collectors.joining());
    }

    private static Reading reading(String symbol, double logProb) {
        return new Reading(Layout.of(symbol), logProb);
    }
}
