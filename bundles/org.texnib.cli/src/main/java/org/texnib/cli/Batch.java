package org.texnib.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.texnib.evaluation.sources.InkSource;
import org.texnib.recognition.ink.InkException;

/**
 * Works through files on several threads, and delivers what comes of each in the order of the files. The calling thread
 * reads them, one at a time and only a little ahead, so that memory does not grow with their number.
 *
 * @param <T> what comes of one file
 */
final class Batch<T> {
    private static final int AHEAD_PER_THREAD = 4;

    /** Reads a file, and gives the work that is to be done on it. */
    @FunctionalInterface
    interface Reader<T> {
        Callable<T> read(InkSource source) throws InkException;
    }

    /** Takes what came of a file. */
    @FunctionalInterface
    interface Receiver<T> {
        void accept(T result) throws IOException;
    }

    private final Console console;
    private final Reader<T> reader;
    private final Receiver<T> receiver;
    private final Consumer<String> failures;

    /** A file that fails is reported on the console, and then to {@code failures}. The others go on. */
    Batch(Console console, Reader<T> reader, Receiver<T> receiver, Consumer<String> failures) {
        this.console = console;
        this.reader = reader;
        this.receiver = receiver;
        this.failures = failures;
    }

    void run(List<InkSource> sources, int threads) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<Future<T>> pending = new ArrayDeque<>();
            // With one thread nothing is read while a file is timed.
            int ahead = threads == 1 ? 1 : AHEAD_PER_THREAD * threads;
            int started = 0;
            for (int done = 0; done < sources.size(); done++) {
                while (started < sources.size() && pending.size() < ahead) {
                    pending.add(start(sources.get(started++), pool));
                }
                finish(sources.get(done), pending.remove());
                console.progress(done + 1, sources.size());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private Future<T> start(InkSource source, ExecutorService pool) {
        try {
            return pool.submit(reader.read(source));
        } catch (InkException | RuntimeException | StackOverflowError e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private void finish(InkSource source, Future<T> work) throws IOException {
        try {
            receiver.accept(work.get());
        } catch (ExecutionException e) {
            String message = e.getCause() instanceof InkException known
                    ? known.getMessage()
                    : source.location() + ": " + Main.describe(e.getCause());
            console.fail(message);
            failures.accept(message);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }
}
