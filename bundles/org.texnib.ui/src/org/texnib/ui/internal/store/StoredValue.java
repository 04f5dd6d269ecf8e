package org.texnib.ui.internal.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A value that changes at once on the UI thread, and in its file soon after. A change that cannot be written, say to a
 * full disk, is tried again with the next one.
 *
 * @param <T> the value, which is immutable
 */
public final class StoredValue<T> {
    /** Reads the file. */
    interface Loader<T> {
        T load() throws IOException;
    }

    /** Changes the file atomically. */
    interface Updater<T> {
        void update(UnaryOperator<T> change) throws IOException;
    }

    /** The disk is a single thread. Alerts may come on either. */
    record Threads(Executor disk, Executor ui, Consumer<String> alerts) {}

    private final Updater<T> updater;
    private final Threads threads;
    private final Queue<UnaryOperator<T>> unsaved = new ConcurrentLinkedQueue<>();
    private final List<UnaryOperator<T>> beforeLoading = new ArrayList<>();
    private final List<Runnable> awaitingLoad = new ArrayList<>();
    private final List<Consumer<T>> listeners = new CopyOnWriteArrayList<>();
    private T value;
    private boolean loaded;

    /** Of the disk thread: a failure is told once, not at every stroke. */
    private boolean failing;

    StoredValue(T empty, Loader<T> loader, Updater<T> updater, Threads threads) {
        this.value = empty;
        this.updater = updater;
        this.threads = threads;
        threads.disk().execute(() -> {
            T stored = loadOr(empty, loader);
            threads.ui().execute(() -> arrive(stored));
        });
    }

    public T value() {
        return value;
    }

    /** If the change throws, nothing has changed. */
    public void change(UnaryOperator<T> change) {
        T changed = change.apply(value);
        if (!loaded) {
            beforeLoading.add(change);
        }
        unsaved.add(change);
        threads.disk().execute(this::flush);
        set(changed);
    }

    /** Tells the listener of every new value, until the returned action is run. */
    public Runnable onChange(Consumer<T> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Runs this once the file has been read: at once, if it has. */
    public void whenLoaded(Runnable action) {
        if (loaded) {
            action.run();
        } else {
            awaitingLoad.add(action);
        }
    }

    /** On the disk thread: writes what is not yet written. */
    void flush() {
        List<UnaryOperator<T>> changes = List.copyOf(unsaved);
        if (changes.isEmpty()) {
            return;
        }
        try {
            updater.update(stored -> applied(changes, stored));
            changes.forEach(written -> unsaved.remove());
            failing = false;
        } catch (IOException failure) {
            if (!failing) {
                threads.alerts().accept(failure.getMessage() + " Nothing is lost while Eclipse runs.");
            }
            failing = true;
        }
    }

    private T loadOr(T empty, Loader<T> loader) {
        try {
            return loader.load();
        } catch (IOException failure) {
            threads.alerts().accept(failure.getMessage());
            return empty;
        }
    }

    private void arrive(T stored) {
        loaded = true;
        set(applied(beforeLoading, stored));
        beforeLoading.clear();
        awaitingLoad.forEach(Runnable::run);
        awaitingLoad.clear();
    }

    private void set(T changed) {
        value = changed;
        listeners.forEach(listener -> listener.accept(changed));
    }

    private static <T> T applied(List<UnaryOperator<T>> changes, T start) {
        T result = start;
        for (UnaryOperator<T> change : changes) {
            result = change.apply(result);
        }
        return result;
    }
}
