package org.texnib.ui.internal.model;

import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;

/** Recognises in the background, one ink at a time. A new request interrupts the last, whose answer never comes. */
public final class BackgroundRecognizer {
    private static final Ink WARM_UP = Ink.of(
            Stroke.of(0, 0, 10, 12, 20, 24),
            Stroke.of(20, 0, 10, 12, 0, 24),
            Stroke.of(32, 12, 52, 12),
            Stroke.of(66, -10, 66, 8, 66, 24));

    private final Supplier<Recognizer> recognizer;
    private final Executor worker;
    private final Executor ui;
    private FutureTask<Void> running = new FutureTask<>(() -> null);
    private long request;

    /** The worker must be a single thread. The recogniser is asked for on it. */
    public BackgroundRecognizer(Supplier<Recognizer> recognizer, Executor worker, Executor ui) {
        this.recognizer = recognizer;
        this.worker = worker;
        this.ui = ui;
    }

    /** Loads the models, where no stroke can interrupt it. If that fails, the first real request reports it. */
    public void warmUp() {
        worker.execute(new FutureTask<>(() -> recognizer.get().recognize(WARM_UP)));
    }

    /** One of the two consumers is called on the UI thread, unless the request is cancelled first. */
    public <T> void read(Function<Recognizer, T> question, Consumer<T> done, Consumer<Throwable> failed) {
        cancel();
        long mine = request;
        Consumer<Runnable> deliver = outcome -> ui.execute(() -> {
            if (request == mine) {
                outcome.run();
            }
        });
        running = new FutureTask<>(
                () -> {
                    try {
                        T answer = question.apply(recognizer.get());
                        deliver.accept(() -> done.accept(answer));
                    } catch (RuntimeException | Error failure) {
                        // Whatever went wrong, the panel must stop waiting.
                        deliver.accept(() -> failed.accept(failure));
                    }
                },
                null);
        worker.execute(running);
    }

    public void cancel() {
        request++;
        running.cancel(true);
    }
}
