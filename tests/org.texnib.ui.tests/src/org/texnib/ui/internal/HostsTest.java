package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_N;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.await;
import static org.texnib.demo.driver.input.Screen.awaitFocus;
import static org.texnib.demo.driver.input.Screen.boundsOf;
import static org.texnib.demo.driver.input.Screen.control;
import static org.texnib.demo.driver.input.Screen.run;
import static org.texnib.ui.internal.model.FakeRecognizer.minus;
import static org.texnib.ui.internal.model.FakeRecognizer.one;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.awt.AWTException;
import java.awt.MouseInfo;
import java.awt.Robot;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.texnib.demo.driver.input.Hand;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Stroke;

/** What must hold wherever the canvas is. */
class HostsTest extends WorkbenchCase {
    enum Where {
        BAND,
        POPUP,
        VIEW
    }

    @ParameterizedTest
    @EnumSource
    void savingWorksAfterInsertingFromTheMenu(Where host) throws Exception {
        Inputs.assumeRealPointer("SWTBot does not move the pointer that finds the menu's item");
        beginIn(host, "‸");
        draw(vee(40));
        awaitLatex("v");
        AtomicReference<Menu> shown = new AtomicReference<>();
        Listener watcher = event -> {
            if (event.widget instanceof Menu menu) {
                shown.set(menu);
            }
        };
        run(() -> Screen.display().addFilter(SWT.Show, watcher));
        clickTool("Other tools", "More");
        await("the menu is open", () -> shown.get() != null && shown.get().isVisible());
        run(() -> Screen.display().removeFilter(SWT.Show, watcher));

        clickItem(shown.get(), "Insert as Display");
        awaitText("\\[\n  v\n\\]");
        awaitEditor();
        ctrl(VK_S);
        await("the paper is saved", () -> !editor.isDirty());
    }

    @ParameterizedTest
    @EnumSource
    void aSecondFormulaNeitherOverwritesTheFirstNorRunsIntoIt(Where host) throws Exception {
        beginIn(host, "‸");
        insert(vee(40), "$v$");
        openPanel();
        awaitLatex("v");
        hand.press(VK_DELETE);
        awaitLatex("");
        insert(one(40), "$v$ $1$");
    }

    @Test
    void undoingTheClearingReturnsToReplacing() throws Exception {
        beginIn(Where.BAND, "‸");
        insert(vee(40), "$v$");
        openPanel();
        hand.press(VK_DELETE);
        awaitLatex("");
        ctrl(VK_Z);
        awaitLatex("v");
        insert(one(100), "$v1$");
    }

    @ParameterizedTest
    @EnumSource(names = {"POPUP", "VIEW"})
    void theFormulaGoesToTheEditorThatIsInFront(Where host) throws Exception {
        beginIn(host, "‸");
        draw(vee(40));
        ITextEditor hidden = editor;
        editor = edit(ask(WorkbenchCase::page), "other.tex", "‸");
        hand.click(control("Insert"));
        awaitText("$v$");
        assertThat(Screen.textOf(hidden)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void allTheInkIsInSightWhenThePanelOpensAgain(Where host) throws Exception {
        beginIn(host, "‸");
        draw(one(40));
        run(() -> context.model().write(vee(1500)));
        hand.press(VK_ESCAPE);
        awaitEditor();
        openPanel();
        // A stroke across the whole canvas reaches past the ink at both ends.
        int width = boundsOf(canvas).width;
        hand.draw(canvas, Stroke.of(2, 110, width / 2.0, 110, width - 4, 110));
        Box across = ask(() -> context.model().draft().ink().strokes().get(2).box());
        assertThat(across.left()).isLessThan(40);
        assertThat(across.right()).isGreaterThan(1530);
    }

    @ParameterizedTest
    @EnumSource
    void afterARestartUndoTakesOnlyTheLastStroke(Where host) throws Exception {
        beginIn(host, "‸");
        draw(vee(40), minus(90), one(140));
        awaitLatex("v - 1");
        restartPlugin();
        beginIn(host, "‸");
        awaitLatex("v - 1");
        ctrl(VK_Z);
        awaitLatex("v -");
    }

    @ParameterizedTest
    @EnumSource
    void aTypedFormulaIsShownAndNewInkIsOneKeyOrTapAway(Where host) throws Exception {
        choose(host, "So $a + ‸b$.");
        hand.press(VK_CONTROL, VK_SHIFT, VK_N);
        awaitFocus("Typed formula");
        hand.press(VK_CONTROL, VK_SHIFT, VK_N);
        awaitFocus(Screen.WRITING_AREA);
        for (String next : List.of("Typed formula", Screen.WRITING_AREA)) {
            hand.click(control("Other panel"));
            awaitFocus(next);
        }
        canvas = control(Screen.WRITING_AREA);
        insert(one(40), "So $a + 1b$.");
    }

    private void beginIn(Where host, String text) throws Exception {
        choose(host, text);
        openPanel();
        await("the canvas has its size", () -> canvas.getSize().y > 90);
    }

    private void choose(Where host, String text) throws Exception {
        edit(text);
        if (host == Where.POPUP) {
            preferPopup();
        } else if (host == Where.VIEW) {
            Screen.display().syncCall(() -> page().showView(PanelView.ID, null, IWorkbenchPage.VIEW_VISIBLE));
            Screen.focus(editor);
        }
    }

    /** SWT does not say where a menu is, so the pointer feels for the item around the tool that opened it. */
    private static void clickItem(Menu menu, String label) throws AWTException {
        AtomicReference<String> under = new AtomicReference<>("");
        run(() -> Arrays.stream(menu.getItems())
                .forEach(item -> item.addListener(SWT.Arm, event -> under.set(item.getText()))));
        var tool = MouseInfo.getPointerInfo().getLocation();
        Robot robot = new Robot();
        for (int step = 0; step < 200 && !under.get().startsWith(label); step++) {
            int down = step / 2 * 12 * (step % 2 == 0 ? 1 : -1);
            // A compositor reports the first move onto a menu only as entering it, and the item is armed by the next.
            for (int nudge = 0; nudge < 3; nudge++) {
                robot.mouseMove(tool.x + (step / 2 % 2 == 0 ? 30 : -60) + nudge, tool.y + down);
                robot.delay(Screen.isWayland() ? 150 : 10);
            }
            run(() -> {});
        }
        assertThat(under.get()).startsWith(label);
        robot.mousePress(Hand.LEFT);
        robot.mouseRelease(Hand.LEFT);
    }

    private void insert(Stroke stroke, String text) {
        draw(stroke);
        hand.press(VK_ENTER);
        awaitText(text);
        awaitEditor();
    }
}
