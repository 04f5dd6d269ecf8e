package org.texnib.ui.internal.model;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.texnib.ui.internal.store.Archive;

/** The model and all that works on it, wired together. */
public record PanelContext(
        PanelModel model,
        Corrector corrector,
        Gestures gestures,
        PendingDrafts pending,
        Inserter inserter,
        Learning learning,
        Exports exports,
        Archive archive,
        Supplier<Settings> settings) {
    /**
     * What a context needs from outside.
     *
     * @param folder for history, unfinished ink and taught symbols
     * @param disk a single thread
     * @param alerts is told, on the UI thread, when a stored file is damaged or cannot be written
     */
    public record Dependencies(
            Path folder,
            Executor disk,
            Executor ui,
            Supplier<Settings> settings,
            Consumer<String> clipboard,
            Consumer<String> alerts) {}

    /** Returns at once; the stored files are read in the background. */
    public static PanelContext open(PanelModel model, Dependencies around) {
        Archive archive = Archive.open(
                around.folder(), around.disk(), around.ui(), around.alerts().andThen(model::tell));
        Learning learning = new Learning(model, archive.profile(), around.settings());
        Corrector corrector = new Corrector(model);
        PendingDrafts pending = new PendingDrafts(model, archive.unfinished(), around.settings());
        return new PanelContext(
                model,
                corrector,
                new Gestures(model, corrector),
                pending,
                new Inserter(model, pending, learning, archive, around.settings(), around.clipboard()),
                learning,
                new Exports(model, pending, around.clipboard(), around.disk(), around.ui()),
                archive,
                around.settings());
    }
}
