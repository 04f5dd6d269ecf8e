package org.texnib.training.network;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.storage.AtomicFiles;

/** Takes steps on the weights, in place. The result does not depend on the number of threads. */
public final class Trainer {
    private static final double LONGEST_GRADIENT = 1;

    private final Framework framework;
    private final Executor threads;
    private final Weights weights;
    private final List<Optimiser> optimisers = new ArrayList<>();
    private int step;

    public Trainer(Framework framework, Executor threads, Weights weights) {
        this(framework, threads, weights, Optimiser.USUAL_DECAY);
    }

    /** Each step shrinks the weights by its rate times the decay. */
    public Trainer(Framework framework, Executor threads, Weights weights, float decay) {
        this.framework = framework;
        this.threads = threads;
        this.weights = weights;
        weights.matrices().forEach((name, matrix) -> optimisers.add(new Optimiser(name, matrix, decay)));
    }

    public int steps() {
        return step;
    }

    /** One step on all the exercises. Returns the mean loss. */
    public double step(List<? extends Exercise> exercises, float rate) {
        List<Tensors.Gradients> parts = exercises.stream()
                .map(exercise -> CompletableFuture.supplyAsync(() -> gradients(exercise), threads))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        int size = exercises.stream().mapToInt(Exercise::size).sum();
        List<float[]> total = parts.get(0).byVariable();
        for (Tensors.Gradients part : parts.subList(1, parts.size())) {
            IntStream.range(0, total.size())
                    .forEach(v ->
                            Vectors.addScaled(total.get(v), 1, part.byVariable().get(v)));
        }
        double length = Math.sqrt(squaredLength(total));
        float scale = (float) Math.min(1.0 / size, LONGEST_GRADIENT / length);
        step++;
        IntStream.range(0, total.size())
                .mapToObj(v -> CompletableFuture.runAsync(() -> update(v, total.get(v), scale, rate), threads))
                .toList()
                .forEach(CompletableFuture::join);
        return parts.stream().mapToDouble(Tensors.Gradients::loss).sum() / size;
    }

    /** Saves the step, the weights at full precision and the optimisers' moments. */
    public void save(Path checkpoint) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(checkpointBytes()).putInt(step);
        FloatBuffer floats = bytes.asFloatBuffer();
        state().forEach(floats::put);
        AtomicFiles.write(checkpoint, bytes.array());
    }

    public void restore(Path checkpoint) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(checkpoint));
        if (bytes.capacity() != checkpointBytes()) {
            throw new IOException(checkpoint + " is the checkpoint of another network");
        }
        step = bytes.getInt();
        FloatBuffer floats = bytes.asFloatBuffer();
        state().forEach(floats::get);
    }

    private Tensors.Gradients gradients(Exercise exercise) {
        return Retry.untilFinite(
                framework,
                tensors -> exercise.gradients(tensors, weights),
                gradients -> squaredLength(gradients.byVariable()));
    }

    private static double squaredLength(List<float[]> gradients) {
        return gradients.stream().mapToDouble(Optimiser::squaredLength).sum();
    }

    private void update(int variable, float[] gradient, float scale, float rate) {
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] *= scale;
        }
        optimisers.get(variable).update(framework, gradient, rate, step);
    }

    private Stream<float[]> state() {
        return optimisers.stream().flatMap(o -> Stream.of(o.matrix.values(), o.mean, o.meanSquare));
    }

    private int checkpointBytes() {
        return Integer.BYTES
                + Float.BYTES * state().mapToInt(values -> values.length).sum();
    }
}
