package org.texnib.ui.internal.store;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.texnib.recognition.internal.storage.StoredFile;
import org.texnib.recognition.teaching.Profile;
import org.texnib.recognition.teaching.ProfileStore;

/** The three files that TeXnib keeps in one folder. */
public record Archive(
        StoredValue<List<PendingDraft>> unfinished, StoredValue<Profile> profile, StoredValue<History> history) {
    /**
     * Starts to read them, in this order.
     *
     * @param disk a single thread
     * @param alerts is told, on the UI thread, when a file is damaged or cannot be written
     */
    public static Archive open(Path folder, Executor disk, Executor ui, Consumer<String> alerts) {
        Consumer<String> messages = sentence -> ui.execute(() -> alerts.accept(sentence));
        StoredValue.Threads threads = new StoredValue.Threads(disk, ui, messages);
        StoredFile<List<PendingDraft>> drafts = new StoredFile<>(folder.resolve("drafts.texnib"), ListFormat.DRAFTS);
        ProfileStore taught = new ProfileStore(folder, messages);
        StoredFile<List<PastFormula>> past = new StoredFile<>(folder.resolve("history.texnib"), ListFormat.HISTORY);
        return new Archive(
                new StoredValue<>(
                        List.of(), () -> drafts.load(messages), change -> drafts.update(change, messages), threads),
                new StoredValue<>(Profile.empty(), taught::load, taught::update, threads),
                new StoredValue<>(
                        History.EMPTY,
                        () -> new History(past.load(messages)),
                        change -> past.update(
                                old -> change.apply(new History(old)).formulae(), messages),
                        threads));
    }

    /** On the disk thread, at the end: a last try for what could not be written. */
    public void flush() {
        unfinished.flush();
        profile.flush();
        history.flush();
    }
}
