package org.texnib.training.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.StrokeNetwork;
import org.texnib.recognition.internal.network.StrokeScores;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.resources.ShippedData;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

class NetworkGraphTest {
    private static final int STROKES = 3;

    private final Framework framework = Framework.named("dl4j");
    private final Random random = new Random(1);
    private final List<Sample> samples = List.of(sample(), sample());

    @Test
    void deepLearning4jAndPlainJavaGiveTheSameNumbers() {
        try (Tensors<?> tensors = framework.open()) {
            compare(tensors, Weights.parse(ShippedData.bytes("strokes.weights")));
        }
    }

    @Test
    void gradientsAgreeWithFiniteDifferences() {
        Weights weights = tiny();
        Tensors.Gradients here = gradients(weights);
        List<String> names = new ArrayList<>(weights.matrices().keySet());
        for (String name : List.of("window2", "edge", "layer0.key", "layer0.bias", "parentGate", "link")) {
            float[] gradient = here.byVariable().get(names.indexOf(name));
            double length = Math.sqrt(Optimiser.squaredLength(gradient));
            float[] values = weights.matrix(name).values();
            float[] original = values.clone();
            List<Double> slopes = new ArrayList<>();
            for (double step : new double[] {-0.003, 0.003}) {
                for (int i = 0; i < values.length; i++) {
                    values[i] = (float) (original[i] + step * gradient[i] / length);
                }
                slopes.add((gradients(weights).loss() - here.loss()) / step);
            }
            System.arraycopy(original, 0, values, 0, values.length);
            // A ReLU's kink may lie within the step on one side.
            assertThat(slopes).as(name).anyMatch(slope -> Math.abs(slope - length) < 0.03 * length + 0.003);
        }
    }

    @Test
    void trainingLowersTheLossAndResumesExactly(@TempDir Path folder) throws IOException {
        Trainer first = new Trainer(framework, Runnable::run, tiny());
        double start = first.step(List.of(new Expressions(samples)), 0.01f);
        first.step(List.of(new Expressions(samples)), 0.01f);
        first.save(folder.resolve("checkpoint"));
        Trainer resumed = new Trainer(framework, Runnable::run, tiny());
        resumed.restore(folder.resolve("checkpoint"));
        for (int i = 0; i < 2; i++) {
            assertThat(resumed.step(List.of(new Expressions(samples)), 0.01f))
                    .isLessThan(start)
                    .isEqualTo(first.step(List.of(new Expressions(samples)), 0.01f));
        }
    }

    @Test
    void aRunThatIsKilledBeforeItsWeightsAreWrittenGetsThemBack(@TempDir Path folder) throws IOException {
        Path result = folder.resolve("tiny.weights");
        run(folder, 2);
        byte[] trained = Files.readAllBytes(result);
        Files.delete(result);

        assertThat(run(folder, 2).steps()).isEqualTo(2);
        assertThat(result).hasBinaryContent(trained);
        assertThat(trained).isNotEqualTo(tiny().toBytes());
        assertThat(run(folder, 3).steps()).isEqualTo(3);
    }

    private Trainer run(Path folder, int steps) throws IOException {
        Weights weights = tiny();
        Trainer trainer = new Trainer(framework, Runnable::run, weights);
        ResumableRun.open(trainer, weights, folder, "tiny")
                .finish(new Schedule(steps, 1, 1), () -> List.of(new Expressions(samples)), Expressions::size);
        return trainer;
    }

    private <T> void compare(Tensors<T> tensors, Weights weights) {
        NetworkGraph<T> graph = new NetworkGraph<>(tensors, weights, batch(weights));
        float[] labels = tensors.values(graph.labelLogProbs);
        float[] together = tensors.values(graph.togetherLogOdds);
        float[] links = tensors.values(graph.linkProbs);
        for (int row = 0; row < samples.size() * STROKES; row++) {
            StrokeScores plain =
                    new StrokeNetwork(weights).score(samples.get(row / STROKES).ink());
            float[] linkProbs = plain.linkLogProbs()[row % STROKES];
            IntStream.range(0, linkProbs.length).forEach(i -> linkProbs[i] = (float) Math.exp(linkProbs[i]));
            assertRow(labels, row, plain.labelLogProbs()[row % STROKES]);
            assertRow(together, row, plain.togetherLogOdds()[row % STROKES]);
            assertRow(links, row, linkProbs);
        }
    }

    private static void assertRow(float[] all, int row, float[] expected) {
        for (int i = 0; i < expected.length; i++) {
            assertThat(all[row * expected.length + i]).isCloseTo(expected[i], within(2e-3f));
        }
    }

    private Tensors.Gradients gradients(Weights weights) {
        try (Tensors<?> tensors = framework.open()) {
            return new NetworkGraph<>(tensors, weights, batch(weights)).gradients();
        }
    }

    private Batch batch(Weights weights) {
        return new Batch(samples, weights.indices());
    }

    private static Weights tiny() {
        return new Architecture(32, 1, 2, 8, 8).initialise(List.of("x", "2"), 1);
    }

    private Sample sample() {
        Ink ink = new Ink(IntStream.range(0, STROKES)
                .mapToObj(i -> Stroke.of(random.doubles(8, i, i + 2).toArray()))
                .toList());
        Layout two = new Layout("2", List.of(2), Map.of());
        return new Sample("x squared", ink, new Layout("x", List.of(0, 1), Map.of(Relation.SUP, two)));
    }
}
