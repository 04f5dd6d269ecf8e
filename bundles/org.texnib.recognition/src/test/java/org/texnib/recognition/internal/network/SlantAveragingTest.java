package org.texnib.recognition.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.resources.ShippedData;

class SlantAveragingTest {
    private static final StrokeNetwork NETWORK = new StrokeNetwork(Weights.parse(ShippedData.bytes("strokes.weights")));

    @Test
    void denseInkIsLookedAtOnce() {
        assertThat(SlantAveraging.of(plus(30), NETWORK).labelLogProbs())
                .isDeepEqualTo(NETWORK.score(plus(30)).labelLogProbs());
    }

    @Test
    void sparseInkKeepsItsReadingWithLessCertainty() {
        StrokeScores once = NETWORK.score(plus(3));
        StrokeScores thrice = SlantAveraging.of(plus(3), NETWORK);
        int plus = NETWORK.symbols().stream().map(s -> s.latex()).toList().indexOf("+");
        float[] labels = thrice.labelLogProbs()[0];
        assertThat(labels[plus]).isEqualTo(Vectors.largest(labels));
        assertThat(thrice.togetherLogOdds()[0][1]).isPositive().isLessThan(once.togetherLogOdds()[0][1]);
    }

    private static Ink plus(int points) {
        Point[] across = IntStream.range(0, points)
                .mapToObj(i -> new Point(30.0 * i / (points - 1), 15))
                .toArray(Point[]::new);
        Stroke bar = new Stroke(Arrays.asList(across));
        return Ink.of(bar, bar.map(p -> new Point(p.y(), p.x())));
    }
}
