package org.texnib.demo.driver;

import java.awt.AWTException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.ink.InkFiles;

/**
 * Opens the paper that {@code texnib.demo.paper} names. With {@code texnib.demo.replay} it also writes that ink file
 * in the panel, saves {@code texnib.demo.screenshot}, inserts, prints what was inserted, and exits; or, with
 * {@code texnib.demo.record} too, films the README's animation into that file. With
 * {@code texnib.demo.suite} it runs that class of the workbench tests instead.
 */
public final class Demo implements IStartup {
    /** The sample paper leaves a gap before a full stop. */
    private static final String GAP = " .";

    private static final int WIDTH = 1000;
    private static final int HEIGHT = 860;

    @Override
    public void earlyStartup() {
        path("texnib.demo.paper").ifPresent(paper -> new Thread(() -> run(paper), "TeXnib demo").start());
        Optional.ofNullable(System.getProperty("texnib.demo.suite"))
                .ifPresent(suite -> new Thread(() -> runSuite(suite), "TeXnib tests").start());
    }

    /** The tests are a fragment of the plug-in, which must have no start-up hook of its own. */
    private static void runSuite(String className) {
        try {
            Class<?> suite = Platform.getBundle("org.texnib.ui").loadClass(className);
            ((Runnable) suite.getConstructor().newInstance()).run();
        } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
            System.err.println("The tests did not start: " + failure);
            Runtime.getRuntime().halt(1);
        }
    }

    private static void run(Path paper) {
        Optional<Path> ink = path("texnib.demo.replay");
        try {
            ITextEditor editor = open(paper);
            if (ink.isPresent()) {
                play(editor, ink.get());
                Screen.display().asyncExec(() -> {
                    editor.close(false);
                    Screen.display().asyncExec(PlatformUI.getWorkbench()::close);
                });
            }
        } catch (IOException | PartInitException | AWTException | RuntimeException failure) {
            System.err.println("The demo failed: " + failure.getMessage());
            if (ink.isPresent()) {
                Runtime.getRuntime().halt(1);
            }
        }
    }

    private static void play(ITextEditor editor, Path ink) throws IOException, AWTException {
        Optional<Path> film = path("texnib.demo.record");
        if (film.isPresent()) {
            Animation.record(editor, InkFiles.read(ink), film.get());
            System.out.println("Recorded: " + film.get());
        } else {
            System.out.println("Inserted: " + new Replay(editor).insert(ink, path("texnib.demo.screenshot")));
        }
    }

    private static ITextEditor open(Path paper) throws IOException, PartInitException {
        String text = Files.readString(paper);
        Screen.await(
                "the workbench has started", () -> !PlatformUI.getWorkbench().isStarting());
        IWorkbenchPage page = Screen.ask(
                () -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
        Screen.run(() -> tidy(page));
        return Screen.edit(
                page, Screen.GENERIC_EDITOR, paper, text.contains(GAP) ? text.indexOf(GAP) + 1 : text.length());
    }

    /** Leaves the paper alone in a window of a handy size. */
    private static void tidy(IWorkbenchPage page) {
        var intro = PlatformUI.getWorkbench().getIntroManager();
        if (intro.getIntro() != null) {
            intro.closeIntro(intro.getIntro());
        }
        for (var view : page.getViewReferences()) {
            page.hideView(view);
        }
        Shell window = page.getWorkbenchWindow().getShell();
        Rectangle monitor = window.getMonitor().getClientArea();
        window.setBounds(monitor.x, monitor.y, Math.min(WIDTH, monitor.width), Math.min(HEIGHT, monitor.height));
    }

    private static Optional<Path> path(String property) {
        return Optional.ofNullable(System.getProperty(property))
                .map(name -> Path.of(name).toAbsolutePath());
    }
}
