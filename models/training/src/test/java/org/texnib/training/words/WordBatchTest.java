package org.texnib.training.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.words.Letters;
import org.texnib.recognition.internal.words.WordFeatures;
import org.texnib.recognition.internal.words.WordNetwork;
import org.texnib.training.network.Framework;
import org.texnib.training.network.Optimiser;
import org.texnib.training.network.Tensors;
import org.texnib.training.synthesis.Dice;

class WordBatchTest {
    private static final String TEXT = "all";

    @Test
    void theLossSumsOverEveryAlignment() {
        // In three even frames "a" has six: a__, _a_, __a, aa_, _aa and aaa.
        int classes = Letters.ALL.length();
        assertThat(CtcLoss.differentiate(new float[3][classes], "a"))
                .isCloseTo(-Math.log(6 / Math.pow(classes, 3)), within(1e-3));
    }

    @Test
    void theGradientOfTheFirstLayerIsThatOfTheShippedNetwork() {
        Dice dice = new Dice(1);
        float[][] frames = new float[12][WordFeatures.COUNT];
        for (float[] frame : frames) {
            for (int i = 0; i < frame.length; i++) {
                frame[i] = (float) dice.normal(0.5);
            }
        }
        Weights weights = WordBatch.firstWeights(1);
        Tensors.Gradients gradients;
        try (Tensors<?> tensors = Framework.named("dl4j").open()) {
            gradients = new WordBatch(List.of(new WordBatch.Example(frames, TEXT))).gradients(tensors, weights);
        }
        double loss = loss(weights, frames);
        assertThat((double) gradients.loss()).isCloseTo(loss, within(0.01));

        float[] gradient = gradients.byVariable().get(0);
        double length = Math.sqrt(Optimiser.squaredLength(gradient));
        Vectors.addScaled(weights.matrix("frame").values(), (float) (0.002 / length), gradient);
        assertThat((loss(weights, frames) - loss) / 0.002 / length).isCloseTo(1, within(0.1));
    }

    private static double loss(Weights weights, float[][] frames) {
        float[][] scores = new WordNetwork(weights).probabilities(frames);
        for (float[] frame : scores) {
            for (int i = 0; i < frame.length; i++) {
                frame[i] = (float) Math.log(frame[i]);
            }
        }
        return CtcLoss.differentiate(scores, TEXT);
    }
}
