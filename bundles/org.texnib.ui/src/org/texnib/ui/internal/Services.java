package org.texnib.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.osgi.util.tracker.ServiceTracker;
import org.scilab.forge.jlatexmath.ParseException;
import org.texnib.recognition.Recognizer;
import org.texnib.ui.internal.change.ChangeModel;
import org.texnib.ui.internal.editor.Papers;
import org.texnib.ui.internal.model.BackgroundRecognizer;
import org.texnib.ui.internal.model.PanelContext;
import org.texnib.ui.internal.model.PanelModel;
import org.texnib.ui.internal.preferences.EngineChoice;
import org.texnib.ui.internal.preferences.Preferences;
import org.texnib.ui.internal.typeset.LocalTypesetter;
import org.texnib.ui.internal.typeset.Pictures;
import org.texnib.ui.internal.typeset.ProcessTypesetter;
import org.texnib.ui.internal.typeset.Typesetter;

/** The one context of this Eclipse, with its threads. An OSGi service of type {@link Recognizer} replaces the standard one. */
public final class Services {
    /** Set to true or false, this system property overrules the choice of where previews are typeset. */
    private static final String SEPARATE_TYPESETTER = "texnib.preview.separateProcess";

    private static final int IDLE_SECONDS = 60;
    private static final int SECONDS_TO_SAVE = 10;

    private final Plugin plugin;
    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final List<ExecutorService> workers = new ArrayList<>();
    private final ExecutorService disk = thread("storage");
    private final ServiceTracker<Recognizer, Recognizer> recognizers;
    private final Typesetter typesetter;
    private final PanelContext context;
    private final Pictures pictures;
    private final Papers papers;
    private final Supplier<BackgroundRecognizer> readers;
    private boolean previewFailed;

    Services(Plugin plugin) {
        this.plugin = plugin;
        recognizers = new ServiceTracker<>(plugin.getBundle().getBundleContext(), Recognizer.class, null);
        recognizers.open();
        Executor ui = this::later;
        EngineChoice engines = new EngineChoice();
        Supplier<Recognizer> recognizer = () -> Optional.ofNullable(recognizers.getService())
                .or(engines::chosen)
                .orElseGet(Recognizer::standard);
        Executor recognition = worker("recognition");
        BackgroundRecognizer reader = new BackgroundRecognizer(recognizer, recognition, ui);
        readers = () -> new BackgroundRecognizer(recognizer, recognition, ui);
        PanelModel model = new PanelModel(reader, this::log);
        Path folder = plugin.getStateLocation().toPath();
        context = PanelContext.open(
                model,
                new PanelContext.Dependencies(folder, disk, ui, Preferences::read, this::copy, plugin.getLog()::warn));
        boolean separate = Boolean.parseBoolean(
                System.getProperty(SEPARATE_TYPESETTER, Boolean.toString(Platform.OS_MACOSX.equals(Platform.getOS()))));
        typesetter = separate ? new ProcessTypesetter(typesetterClassPath()) : new LocalTypesetter();
        pictures = new Pictures(typesetter, worker("preview"), ui, this::previewFailed);
        papers = new Papers(model, worker("paper"), ui, this::log);
        reader.warmUp();
        Preferences.store()
                .addPropertyChangeListener(event -> later(() -> {
                    if (EngineChoice.PREFERENCE.equals(event.getProperty())) {
                        reader.warmUp();
                        model.readAgain();
                    }
                    context.learning().refresh();
                    model.tell("");
                }));
    }

    public PanelContext context() {
        return context;
    }

    Pictures pictures() {
        return pictures;
    }

    /** A model for changing typed formulae. Each host has its own. */
    ChangeModel newChangeModel() {
        return new ChangeModel(context.model(), readers.get(), readers.get(), pictures, this::log);
    }

    Papers papers() {
        return papers;
    }

    /** Where this bundle's classes and JLaTeXMath's are: in jars when installed, in a folder when under development. */
    static List<Path> typesetterClassPath() {
        return Stream.of(ProcessTypesetter.class, ParseException.class)
                .flatMap(type -> FileLocator.getBundleFileLocation(FrameworkUtil.getBundle(type)).stream())
                .map(File::toPath)
                .flatMap(root -> Stream.of(root, root.resolve("target").resolve("classes")))
                .toList();
    }

    void stop() {
        workers.forEach(ExecutorService::shutdownNow);
        typesetter.close();
        recognizers.close();
        disk.execute(context.archive()::flush);
        disk.shutdown();
        try {
            disk.awaitTermination(SECONDS_TO_SAVE, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void later(Runnable action) {
        try {
            display.asyncExec(action);
        } catch (SWTException closing) {
            // The display has gone, and with it everyone who could be told.
        }
    }

    private void copy(String text) {
        Clipboard clipboard = new Clipboard(display);
        try {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        } catch (SWTError busy) {
            // On Windows another program can hold the clipboard.
            later(() ->
                    context.model().tell("The clipboard is in use by another program. The ink is kept; try again."));
        } finally {
            clipboard.dispose();
        }
    }

    private void previewFailed(Throwable failure) {
        if (!previewFailed) {
            previewFailed = true;
            log(failure);
            context.model().tell("The preview cannot be typeset (" + failure + "). Inserting still works.");
        }
    }

    private void log(Throwable failure) {
        plugin.getLog().error("TeXnib went on after a failure", failure);
    }

    private ExecutorService worker(String job) {
        ExecutorService worker = thread(job);
        workers.add(worker);
        return worker;
    }

    /** A single thread, which ends when there has been nothing to do for a while. */
    private static ExecutorService thread(String job) {
        ThreadPoolExecutor executor =
                new ThreadPoolExecutor(0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                    Thread thread = new Thread(task, "TeXnib " + job);
                    thread.setDaemon(true);
                    return thread;
                });
        executor.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
        return executor;
    }
}
