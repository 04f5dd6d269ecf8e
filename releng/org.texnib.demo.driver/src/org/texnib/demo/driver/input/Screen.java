package org.texnib.demo.driver.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Drawable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Looks at the workbench from a thread other than its own. Controls are found by their accessible names. */
public final class Screen {
    /** The accessible name of the canvas that takes the ink. */
    public static final String WRITING_AREA = "Writing area";

    private static final String TEXLIPSE = "org.eclipse.texlipse.TexEditor";
    /** The id of Eclipse's generic editor. */
    public static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    private static final String NAME = "org.texnib.ui.name";
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(Long.getLong("texnib.patience", 60));
    private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(40);

    private static final long STILL = TimeUnit.MILLISECONDS.toNanos(1200);
    private static final int CARET_BYTES = 200;

    private Screen() {}

    public static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    /** Whether the workbench runs on Wayland, where no window knows its place on the screen. */
    public static boolean isWayland() {
        return SWT.getPlatform().equals("gtk")
                && !"x11".equals(System.getProperty("org.eclipse.swt.internal.gdk.backend"));
    }

    /** Asks on the UI thread. */
    public static <T> T ask(Supplier<T> question) {
        return display().syncCall(question::get);
    }

    /** Runs on the UI thread. */
    public static void run(Runnable action) {
        display().syncExec(action);
    }

    /** Waits, long enough for a loaded machine, until the condition holds on the UI thread. */
    public static void await(String what, BooleanSupplier condition) {
        awaitHere(what, () -> ask(condition::getAsBoolean));
    }

    /** The same for a condition that is tested on the calling thread. */
    public static void awaitHere(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            long waited = System.nanoTime() - start;
            if (waited > PATIENCE) {
                throw new IllegalStateException("Waited in vain until " + what + "; " + ask(Screen::situation));
            }
            LockSupport.parkNanos(Math.min(LONGEST_PAUSE, 1_000_000 + waited / 8));
        }
    }

    private static String situation() {
        Control focus = display().getFocusControl();
        return (focus == null
                        ? "nothing has the focus"
                        : "the focus is on " + focus + " " + nameOf(focus)
                                + (focus instanceof Text field ? " (" + field.getText() + ")" : "") + " in "
                                + focus.getShell())
                + ", and the panel shows: "
                + find("Message").map(Screen::nameOf).orElse("nothing");
    }

    /** On the UI thread: the visible control whose name starts so. */
    public static Optional<Control> find(String name) {
        return Arrays.stream(display().getShells())
                .flatMap(Screen::tree)
                .filter(control -> nameOf(control).startsWith(name) && control.isVisible())
                .findFirst();
    }

    /** Waits for that control. */
    public static Control control(String name) {
        await(
                name + " is shown",
                () -> find(name).filter(control -> control.getSize().x > 1).isPresent());
        return ask(() -> find(name).orElseThrow());
    }

    public static void awaitFocus(String name) {
        await(
                name + " has the focus",
                () -> display().getFocusControl() != null
                        && nameOf(display().getFocusControl()).equals(name));
    }

    /** On the UI thread: empty if it has none. */
    public static String nameOf(Control control) {
        return control.getData(NAME) instanceof String name ? name : "";
    }

    /** On the UI thread: the control and all within it. */
    public static Stream<Control> tree(Control root) {
        Control[] children = root instanceof Composite parent ? parent.getChildren() : new Control[0];
        return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(Screen::tree));
    }

    /** In the coordinates of the screen. */
    public static Rectangle boundsOf(Control control) {
        return ask(() -> display().map(control, null, 0, 0, control.getSize().x, control.getSize().y));
    }

    /** What the control shows. AWT's Robot would give black for a GTK window that lies over another. */
    public static ImageData capture(Control control) {
        if (isWayland()) {
            // There a program cannot read its windows back, but the compositor shows them on an X screen.
            return RealInput.photograph(control);
        }
        return copy(control, ask(() -> new Rectangle(0, 0, control.getSize().x, control.getSize().y)));
    }

    /** Waits until what the control shows has stood still for a while. A blinking caret does not count. */
    public static void awaitStill(Control control) {
        awaitHere("the picture stands still", () -> {
            byte[] first = capture(control).data;
            LockSupport.parkNanos(STILL);
            byte[] second = capture(control).data;
            return first.length == second.length
                    && IntStream.range(0, first.length)
                                    .filter(i -> first[i] != second[i])
                                    .count()
                            < CARET_BYTES;
        });
    }

    private static ImageData copy(Drawable from, Rectangle area) {
        return ask(() -> {
            Image image = new Image(display(), area.width, area.height);
            GC screen = new GC(from);
            try {
                screen.copyArea(image, area.x, area.y);
                return image.getImageData();
            } finally {
                screen.dispose();
                image.dispose();
            }
        });
    }

    /** Saves a part of the screen as a PNG file. On GTK it works once: later copies of the screen repeat the first. */
    public static void save(Rectangle area, Path file) {
        ImageData picture = copy(display(), area);
        run(() -> {
            ImageLoader writer = new ImageLoader();
            writer.data = new ImageData[] {picture};
            writer.save(file.toString(), SWT.IMAGE_PNG);
        });
    }

    /** Opens the file in a text editor with the caret there, and waits until the editor has the keyboard. */
    public static ITextEditor edit(IWorkbenchPage page, Path file, int caret) throws PartInitException {
        return edit(page, editorId(), file, caret);
    }

    /** The same in the editor of this id. */
    public static ITextEditor edit(IWorkbenchPage page, String editorId, Path file, int caret)
            throws PartInitException {
        ITextEditor editor = display().syncCall(() -> (ITextEditor) IDE.openEditor(page, file.toUri(), editorId, true));
        run(() -> editor.selectAndReveal(caret, 0));
        focus(editor);
        return editor;
    }

    /** The editor that {@code texnib.editor} names, or else TeXlipse's where it is installed. */
    public static String editorId() {
        boolean texlipse = PlatformUI.getWorkbench().getEditorRegistry().findEditor(TEXLIPSE) != null;
        return System.getProperty("texnib.editor", texlipse ? TEXLIPSE : "org.eclipse.ui.DefaultTextEditor");
    }

    public static void focus(ITextEditor editor) {
        await("the editor has the focus", () -> {
            boolean focused = editor.getAdapter(Control.class).isFocusControl();
            if (!focused) {
                editor.getSite().getShell().forceActive();
                editor.getSite().getPage().activate(editor);
                editor.setFocus();
            }
            return focused;
        });
    }

    public static String textOf(ITextEditor editor) {
        return ask(() -> editor.getDocumentProvider()
                .getDocument(editor.getEditorInput())
                .get());
    }
}
