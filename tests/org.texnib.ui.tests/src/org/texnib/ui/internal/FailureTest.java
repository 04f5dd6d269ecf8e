package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_1;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.await;
import static org.texnib.demo.driver.input.Screen.control;
import static org.texnib.demo.driver.input.Screen.run;
import static org.texnib.ui.internal.model.FakeRecognizer.minus;
import static org.texnib.ui.internal.model.FakeRecognizer.one;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Screen;
import org.texnib.ui.internal.widgets.Previews;

/** Whatever goes wrong, neither ink nor text is lost. */
class FailureTest extends WorkbenchCase {
    private static final int OPENINGS = 200;

    @Test
    void theInkOutlivesTheEditorOfItsBand() throws Exception {
        begin("‸", vee(40), one(100));
        run(() -> page().closeEditor(editor, false));
        begin("‸");
        awaitLatex("v1");
    }

    @Test
    void theEditorIsClosedWhileThePopupIsOpen() throws Exception {
        preferPopup();
        begin("‸", vee(40), one(100));
        run(() -> page().closeEditor(editor, false));
        hand.click(control("Insert"));
        awaitMessage("No text editor is open. The formula is on the clipboard.");
        assertThat(clipboard()).isEqualTo("v1");
        assertThat(strokeCount()).isEqualTo(2);
    }

    @Test
    void theEditorIsReadOnly() throws Exception {
        editor = Screen.display().syncCall(() ->
                (ITextEditor) page().openEditor(new ReadOnlyInput("fixed"), "org.eclipse.ui.DefaultTextEditor"));
        Screen.focus(editor);
        openPanel();
        draw(one(40), vee(100));
        hand.press(VK_ENTER);
        awaitMessage("is read-only. The formula is on the clipboard.");
        assertThat(clipboard()).isEqualTo("1v");
        assertThat(Screen.textOf(editor)).isEqualTo("fixed");
        assertThat(strokeCount()).isEqualTo(2);
    }

    @Test
    void theDocumentChangesWhileThePanelIsOpen() throws Exception {
        begin("a ‸ b", vee(40));
        IDocument document = ask(() -> editor.getDocumentProvider().getDocument(editor.getEditorInput()));
        Screen.display().syncCall(() -> {
            document.replace(document.getLength(), 0, "$.");
            document.replace(0, 0, "Now in $");
            return document;
        });
        hand.press(VK_ENTER);
        awaitText("Now in $a v b$.");
    }

    @Test
    void eachWindowInsertsIntoItsOwnEditorAndKeepsItsOwnInk() throws Exception {
        begin("first ‸", vee(40));
        Control firstCanvas = canvas;
        IWorkbenchWindow window =
                Screen.display().syncCall(() -> PlatformUI.getWorkbench().openWorkbenchWindow(null));
        try {
            ITextEditor second = edit(ask(window::getActivePage), "other.tex", "second ‸");
            openPanel();
            assertThat(firstCanvas.isDisposed()).isTrue();
            draw(one(100));
            hand.press(VK_ENTER);
            awaitEqual("second $1$", () -> Screen.textOf(second));
            assertThat(Screen.textOf(editor)).isEqualTo("first ");

            Screen.focus(second);
            hand.type(" ");
            openPanel();
            draw(minus(40));
        } finally {
            run(() -> {
                window.getActivePage().closeAllEditors(false);
                window.close();
            });
        }
        Screen.focus(editor);
        openPanel();
        hand.press(VK_ENTER);
        awaitText("first $v$");
    }

    @Test
    void enterWaitsForTheReadingOfAllTheInkAndANewerStrokeInterruptsTheOlder() throws Exception {
        begin("‸", vee(40));
        awaitLatex("v");
        recognizer.hold();
        draw(minus(90));
        Screen.awaitHere(
                "it is being read", () -> recognizer.lastInk().strokes().size() == 2);
        draw(one(140));
        Screen.awaitHere("that is interrupted", () -> recognizer.interrupted() > 0);

        hand.holding(VK_ENTER, () -> {});
        assertThat(Screen.textOf(editor)).isEmpty();
        recognizer.release();
        awaitText("$v - 1$");
    }

    @Test
    void theRecogniserThrows() throws Exception {
        begin("‸", vee(40));
        awaitLatex("v");
        recognizer.setBroken(true);
        draw(minus(90));
        awaitMessage("out of order");
        hand.holding(VK_ENTER, () -> {});
        assertThat(Screen.textOf(editor)).isEmpty();
        assertThat(errors).isNotEmpty();
        errors.clear();

        recognizer.setBroken(false);
        draw(one(140));
        hand.press(VK_ENTER);
        awaitText("$v - 1$");
    }

    @Test
    void openingAndClosingLeaksNoResourceWidgetOrThread() throws Exception {
        begin("‸", vee(40));
        openAndClose(2);
        run(() -> Screen.display().setTracking(true));
        try {
            openAndClose(5);
            long resources = ask(FailureTest::resources);
            long widgets = ask(FailureTest::widgets);
            int threads = Thread.activeCount();

            openAndClose(OPENINGS);

            // Eclipse's own caches and jobs come and go by a few; a leak would count in hundreds, or by each view.
            assertThat(ask(FailureTest::resources)).isLessThan(resources + 8);
            assertThat(ask(FailureTest::widgets)).isLessThan(widgets + 8);
            assertThat(Thread.activeCount()).isLessThan(threads + 8);
            assertThat(Thread.getAllStackTraces().keySet().stream()
                            .map(Thread::getName)
                            .filter(name -> name.startsWith("TeXnib")))
                    .doesNotHaveDuplicates();
        } finally {
            run(() -> Screen.display().setTracking(false));
        }
    }

    @Test
    void nothingOfTexnibRunsWhenEclipseStarts() {
        var headers = Plugin.instance().getBundle().getHeaders();
        assertThat(headers.get("Bundle-ActivationPolicy")).isEqualTo("lazy");
        assertThat(headers.get("Service-Component")).isNull();
        assertThat(Platform.getExtensionRegistry().getExtensions("org.texnib.ui"))
                .extracting(extension -> extension.getExtensionPointUniqueIdentifier())
                .contains("org.eclipse.ui.commands")
                .doesNotContain("org.eclipse.ui.startup", "org.eclipse.e4.workbench.model");
    }

    /** The pop-up each time; now and then with another preview, and the view, which is made anew. */
    private void openAndClose(int times) throws Exception {
        for (int i = 0; i < times; i++) {
            if (i % 4 == 0) {
                hand.press(VK_1 + i % 5);
            }
            hand.press(VK_ESCAPE);
            awaitEditor();
            if (i % 20 == 0) {
                IViewPart view = Screen.display().syncCall(() -> page().showView(PanelView.ID));
                Control preview = control("Preview");
                await("the view is drawn", () -> Previews.isCurrent(preview));
                run(() -> page().hideView(view));
                Screen.focus(editor);
            }
            openPanel();
        }
    }

    /** On Windows, SWT makes a font whenever one of Eclipse's own hyperlinks is measured, and keeps it. */
    private static long resources() {
        var tracked = Screen.display().getDeviceData();
        return IntStream.range(0, tracked.objects.length)
                .filter(i -> tracked.objects[i] instanceof Resource && !(tracked.objects[i] instanceof Color))
                .filter(i -> Arrays.stream(tracked.errors[i].getStackTrace())
                        .noneMatch(frame -> frame.getClassName().endsWith(".Hyperlink")))
                .count();
    }

    private static long widgets() {
        return Arrays.stream(Screen.display().getShells()).flatMap(Screen::tree).count();
    }
}
