package org.texnib.ui.internal.desk;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.texnib.ui.internal.store.Archive;

/** The desk and all that works on it, wired together. */
public record Workroom(
        Desk desk,
        Corrector corrector,
        Gestures gestures,
        Shelf shelf,
        Inserter inserter,
        Exports exports,
        Archive archive,
        Supplier<Settings> settings) {
    /**
     * What a workroom needs from outside.
     *
     * @param folder for history, unfinished ink and taught symbols
     * @param disk a single thread
     * @param alerts is told, on the UI thread, when a stored file is damaged or cannot be written
     */
    public record Surroundings(
            Path folder,
            Executor disk,
            Executor ui,
            Supplier<Settings> settings,
            Consumer<String> clipboard,
            Consumer<String> alerts) {}

    /** Returns at once; the stored files are read in the background. */
    public static Workroom open(Desk desk, Surroundings around) {
        Archive archive = Archive.open(
                around.folder(), around.disk(), around.ui(), around.alerts().andThen(desk::tell));
        archive.profile().onChange(desk::use);
        Corrector corrector = new Corrector(desk);
        Shelf shelf = new Shelf(desk, archive.unfinished(), around.settings());
        return new Workroom(
                desk,
                corrector,
                new Gestures(desk, corrector),
                shelf,
                new Inserter(desk, shelf, archive, around.settings(), around.clipboard()),
                new Exports(desk, shelf, around.clipboard(), around.disk(), around.ui()),
                archive,
                around.settings());
    }
}
