package org.texnib.training.benchmark;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.classifier.ShapeFeatures;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.internal.network.StrokeFeatures;
import org.texnib.recognition.internal.network.StrokeScores;

/** The dense work for twelve strokes, the median of CROHME. It hardly depends on what the strokes show. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Kernels {
    private final Models models = Models.shipped();
    private final Random random = new Random(1);
    private final Ink ink = new Ink(IntStream.range(0, 12)
            .mapToObj(i -> Stroke.of(random.doubles(20, i, i + 1).toArray()))
            .toList());

    @Benchmark
    public StrokeFeatures features() {
        return StrokeFeatures.of(ink);
    }

    @Benchmark
    public StrokeScores strokeNetwork() {
        return models.network().score(ink);
    }

    @Benchmark
    public float[] symbolClassifier() {
        // Not look(), which would remember its answer.
        return models.classifier().embed(ShapeFeatures.of(ink.select(List.of(0, 1))));
    }
}
