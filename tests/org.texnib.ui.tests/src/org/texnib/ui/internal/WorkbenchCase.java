package org.texnib.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.await;
import static org.texnib.demo.driver.input.Screen.run;

import java.awt.AWTException;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.prefs.BackingStoreException;
import org.texnib.demo.driver.input.Hand;
import org.texnib.demo.driver.input.Input;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.model.FakeRecognizer;
import org.texnib.ui.internal.model.Models;
import org.texnib.ui.internal.model.PanelContext;
import org.texnib.ui.internal.preferences.Preferences;

/** A real workbench, driven by real events from outside its thread, with a recogniser whose answers are known. */
public abstract class WorkbenchCase {
    protected final FakeRecognizer recognizer = new FakeRecognizer();

    /** What TeXnib logged as an error, or let escape into the event loop. A test that expects some takes them out. */
    protected final List<IStatus> errors = new CopyOnWriteArrayList<>();

    @TempDir
    protected Path folder;

    protected Input input;
    protected Hand hand;
    protected PanelContext context;
    protected ITextEditor editor;
    protected Control canvas;

    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)
                && (status.getPlugin().startsWith("org.texnib") || isOurs(status.getException()))) {
            errors.add(status);
        }
    };
    private ServiceRegistration<Recognizer> fake;

    @BeforeEach
    void setUp() throws AWTException, ReflectiveOperationException {
        input = Inputs.chosen();
        hand = new Hand(input);
        Platform.addLogListener(log);
        fake = Plugin.instance().getBundle().getBundleContext().registerService(Recognizer.class, recognizer, null);
        context = ask(() -> Plugin.instance().services().context());
        run(() -> {
            var intro = PlatformUI.getWorkbench().getIntroManager();
            if (intro.getIntro() != null) {
                intro.closeIntro(intro.getIntro());
            }
            Shell window = page().getWorkbenchWindow().getShell();
            window.setMaximized(true);
            Models.clear(context);
        });
        await(
                "the window fills the screen",
                () -> page().getWorkbenchWindow().getShell().getSize().x
                        > Screen.display().getBounds().width * 0.95);
    }

    @AfterEach
    void tearDown() throws BackingStoreException {
        recognizer.release();
        run(() -> {
            Arrays.stream(Screen.display().getShells())
                    .filter(shell -> !shell.isDisposed() && shell.getData() instanceof Dialog)
                    .forEach(Shell::close);
            Popup.closeAll();
            Band.closeAll();
            page().hideView(page().findViewReference(PanelView.ID));
            page().closeAllEditors(false);
            Models.clear(context);
        });
        InstanceScope.INSTANCE.getNode("org.texnib.ui").clear();
        useRealRecognizer();
        Platform.removeLogListener(log);
        assertThat(errors).isEmpty();
    }

    protected final void useRealRecognizer() {
        if (fake != null) {
            fake.unregister();
            fake = null;
        }
    }

    /** As near to a restart of Eclipse as a test can come: only what the plug-in has stored is left. */
    protected final void restartPlugin() throws BundleException {
        useRealRecognizer();
        run(() -> {
            page().hideView(page().findViewReference(PanelView.ID));
            page().closeAllEditors(false);
            Arrays.stream(Screen.display().getShells())
                    .filter(shell -> shell.getText().equals("TeXnib"))
                    .forEach(Shell::dispose);
        });
        Bundle bundle = Plugin.instance().getBundle();
        bundle.stop(Bundle.STOP_TRANSIENT);
        bundle.start(Bundle.START_TRANSIENT);
        fake = bundle.getBundleContext().registerService(Recognizer.class, recognizer, null);
        context = ask(() -> Plugin.instance().services().context());
    }

    protected static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Opens a paper with the caret at the ‸. */
    protected final void edit(String text) throws IOException, PartInitException {
        editor = edit(ask(WorkbenchCase::page), "paper.tex", text);
    }

    protected final ITextEditor edit(IWorkbenchPage page, String name, String text)
            throws IOException, PartInitException {
        return Screen.edit(page, Files.writeString(folder.resolve(name), text.replace("‸", "")), text.indexOf('‸'));
    }

    /** Opens a paper and the panel, and writes. */
    protected final void begin(String text, Stroke... strokes) throws IOException, PartInitException {
        edit(text);
        openPanel();
        draw(strokes);
    }

    protected static void preferPopup() {
        Preferences.store().setValue(Preferences.HOST, Preferences.POPUP);
    }

    protected final void openPanel() {
        canvas = hand.openPanel();
    }

    protected final void draw(Stroke... strokes) {
        for (Stroke stroke : strokes) {
            hand.draw(canvas, stroke);
        }
    }

    protected final void ctrl(int key) {
        hand.press(KeyEvent.VK_CONTROL, key);
    }

    /** Clicks the tool whose tooltip starts so. */
    protected final void clickTool(String bar, String tooltip) {
        Control first = Screen.control(bar);
        ToolItem tool = ask(() -> Screen.tree(first.getParent())
                .filter(it -> it instanceof ToolBar && Screen.nameOf(it).startsWith(bar))
                .flatMap(it -> Arrays.stream(((ToolBar) it).getItems()))
                .filter(it -> it.getToolTipText() != null && it.getToolTipText().startsWith(tooltip))
                .findFirst()
                .orElseThrow());
        ToolBar tools = ask(tool::getParent);
        Rectangle item = ask(tool::getBounds);
        hand.click(tools, new Point(item.x + item.width / 2.0, item.y + item.height / 2.0));
    }

    protected final void awaitLatex(String latex) {
        awaitEqual(
                latex,
                () -> context.model().isRead()
                        ? Screen.find("LaTeX")
                                .map(field -> ((Text) field).getText())
                                .orElseGet(context.model()::latex)
                        : "…");
    }

    protected final void awaitText(String text) {
        awaitEqual(text, () -> Screen.textOf(editor));
    }

    protected final void awaitMessage(String part) {
        await(
                "the panel says: " + part,
                () -> Screen.find("Message").map(Screen::nameOf).orElse("").contains(part));
    }

    /** Until the pop-up has gone and the editor has the keyboard again. */
    protected final void awaitEditor() {
        await("the editor has the focus", () -> editor.getAdapter(Control.class).isFocusControl());
    }

    /** Waits, and on failure shows what was there instead. */
    protected static <T> void awaitEqual(T expected, Supplier<T> actual) {
        try {
            await("it is " + expected, () -> expected.equals(actual.get()));
        } catch (IllegalStateException late) {
            assertThat(ask(actual)).isEqualTo(expected);
        }
    }

    protected final int strokeCount() {
        return ask(() -> context.model().draft().ink().strokes().size());
    }

    protected static String clipboard() {
        return ask(() -> {
            Clipboard clipboard = new Clipboard(Screen.display());
            try {
                return String.valueOf(clipboard.getContents(TextTransfer.getInstance()));
            } finally {
                clipboard.dispose();
            }
        });
    }

    private static boolean isOurs(Throwable failure) {
        return failure != null
                && (Arrays.stream(failure.getStackTrace())
                                .anyMatch(frame -> frame.getClassName().startsWith("org.texnib.ui"))
                        || isOurs(failure.getCause()));
    }
}
