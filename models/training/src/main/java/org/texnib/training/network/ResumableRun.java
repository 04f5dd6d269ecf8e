package org.texnib.training.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.storage.AtomicFiles;

/** A training run that keeps NAME.checkpoint and NAME.weights in a folder, and so can be killed at any time. */
public final class ResumableRun {
    private static final int STEPS_IN_REPORT = 50;

    private final Trainer trainer;
    private final Weights weights;
    private final Path checkpoint;
    private final Path result;

    private ResumableRun(Trainer trainer, Weights weights, Path folder, String name) {
        this.trainer = trainer;
        this.weights = weights;
        checkpoint = folder.resolve(name + ".checkpoint");
        result = folder.resolve(name + ".weights");
    }

    /** Takes the trainer of these weights to where an earlier run stopped, if there was one. */
    public static ResumableRun open(Trainer trainer, Weights weights, Path folder, String name) throws IOException {
        ResumableRun run = new ResumableRun(trainer, weights, Files.createDirectories(folder), name);
        if (Files.exists(run.checkpoint)) {
            trainer.restore(run.checkpoint);
            // A kill may have come between the checkpoint and its weights.
            AtomicFiles.write(run.result, weights.toBytes());
        }
        return run;
    }

    /**
     * Takes the steps that are left.
     *
     * @param batches those of one step
     * @param size the number of examples in a batch
     */
    public <E extends Exercise> void finish(Schedule schedule, Supplier<List<E>> batches, ToIntFunction<E> size)
            throws IOException {
        // Writing the next step's ink meanwhile fills the time in which one thread waits for another.
        CompletableFuture<List<E>> next = CompletableFuture.supplyAsync(batches);
        while (trainer.steps() < schedule.steps()) {
            long start = System.nanoTime();
            int count = Math.min(STEPS_IN_REPORT, schedule.steps() - trainer.steps());
            double loss = 0;
            int examples = 0;
            for (int i = 0; i < count; i++) {
                List<E> step = next.join();
                next = CompletableFuture.supplyAsync(batches);
                loss += trainer.step(step, schedule.rateAt(trainer.steps() + 1)) / count;
                examples += step.stream().mapToInt(size).sum();
            }
            trainer.save(checkpoint);
            AtomicFiles.write(result, weights.toBytes());
            double seconds = (System.nanoTime() - start) / 1e9;
            System.err.printf(
                    Locale.ROOT,
                    "step %d of %d: loss %.4f, %.0f examples/s, %.0f min left%n",
                    trainer.steps(),
                    schedule.steps(),
                    loss,
                    examples / seconds,
                    (schedule.steps() - trainer.steps()) * seconds / count / 60);
        }
    }
}
