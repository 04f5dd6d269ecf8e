package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_2;
import static java.awt.event.KeyEvent.VK_C;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_END;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_F2;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.await;
import static org.texnib.demo.driver.input.Screen.awaitFocus;
import static org.texnib.demo.driver.input.Screen.boundsOf;
import static org.texnib.demo.driver.input.Screen.control;
import static org.texnib.demo.driver.input.Screen.run;
import static org.texnib.ui.internal.model.FakeRecognizer.minus;
import static org.texnib.ui.internal.model.FakeRecognizer.one;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.util.Arrays;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.ink.Point;

class InsertionTest extends WorkbenchCase {
    @Test
    void shortcutInkEnterInsertsAsOneUndoStepAndTypingGoesOn() throws Exception {
        edit("Let‸ hold.");
        hand.type(" ");
        openPanel();
        draw(vee(40), minus(90), one(140));
        awaitLatex("v - 1");

        hand.press(VK_ENTER);
        awaitText("Let $v - 1$ hold.");
        awaitEditor();
        assertThat(ask(canvas::isVisible)).isFalse();
        hand.type("s");
        awaitText("Let $v - 1$s hold.");

        ctrl(VK_Z);
        awaitText("Let $v - 1$ hold.");
        ctrl(VK_Z);
        awaitText("Let  hold.");
    }

    @Test
    void insideMathematicsItReplacesTheSelectionAndDoesNotRunIntoTheNextLetter() throws Exception {
        edit("$a = ‸??x$");
        run(() -> editor.selectAndReveal(5, 2));
        openPanel();
        draw(vee(40));
        hand.press(VK_2);
        hand.press(VK_ENTER);
        awaitText("$a = \\nu x$");
    }

    @Test
    void shiftEnterMakesADisplay() throws Exception {
        begin("Then\n‸\nholds.", vee(40));
        hand.press(VK_SHIFT, VK_ENTER);
        awaitEqual("Then \\[ v \\] holds.", () -> Screen.textOf(editor).replaceAll("\\s+", " "));
    }

    @Test
    void escapeClosesThePanelAndKeepsTheInk() throws Exception {
        begin("‸", vee(40));
        hand.press(VK_ESCAPE);
        awaitEditor();
        assertThat(ask(canvas::isVisible)).isFalse();
        assertThat(Screen.textOf(editor)).isEmpty();

        openPanel();
        hand.click(control("Insert"));
        awaitText("$v$");
    }

    @Test
    void theLatexCanBeEditedBeforeItIsInserted() throws Exception {
        begin("‸", vee(40));
        awaitLatex("v");
        hand.press(VK_F2);
        awaitFocus("LaTeX");
        hand.type("_k");
        awaitLatex("v_k");
        ctrl(VK_Z);
        awaitLatex("v");
        hand.press(VK_END);
        hand.type("^n");
        hand.press(VK_ENTER);
        awaitText("$v^n$");
    }

    @Test
    void thePopupOpensBesideTheCaretInsideTheMonitorWithoutCoveringTheLine() throws Exception {
        assumeFalse(Screen.isWayland(), "Skipped: Wayland lets no program place its windows");
        preferPopup();
        edit("line\n".repeat(200) + "‸");
        StyledText text = (StyledText) ask(() -> editor.getAdapter(Control.class));
        for (int offset : new int[] {1000, 2}) {
            run(() -> editor.selectAndReveal(offset, 0));
            openPanel();
            Rectangle popup = boundsOf(ask(canvas::getParent));
            Rectangle monitor = ask(() -> text.getMonitor().getClientArea());
            var caret = ask(() -> text.toDisplay(text.getLocationAtOffset(offset)));
            Rectangle line = new Rectangle(monitor.x, caret.y, monitor.width, ask(text::getLineHeight));
            assertThat(popup.intersects(line)).as("%s covers %s", popup, line).isFalse();
            assertThat(popup.intersects(caret.x, caret.y - 60, 1, line.height + 120))
                    .isTrue();
            assertThat(popup.intersection(monitor)).isEqualTo(popup);
            hand.press(VK_ESCAPE);
            awaitEditor();
        }
    }

    @Test
    void theToolbarButtonOpensThePanel() throws Exception {
        edit("‸");
        ToolItem item = ask(() -> Screen.tree(editor.getSite().getShell())
                .filter(ToolBar.class::isInstance)
                .flatMap(bar -> Arrays.stream(((ToolBar) bar).getItems()))
                .filter(it -> String.valueOf(it.getToolTipText()).startsWith("Write Formula"))
                .findFirst()
                .orElseThrow());
        Rectangle bounds = ask(item::getBounds);
        hand.click(ask(item::getParent), new Point(bounds.x + bounds.width / 2.0, bounds.y + bounds.height / 2.0));
        awaitFocus(Screen.WRITING_AREA);
    }

    @Test
    void theViewTakesTheShortcutAndItsOwnKeysAndGivesThemBack() throws Exception {
        edit("Let ‸.");
        IViewPart view =
                Screen.display().syncCall(() -> page().showView(PanelView.ID, null, IWorkbenchPage.VIEW_VISIBLE));
        Screen.focus(editor);
        openPanel();
        assertThat(ask(() -> page().getActivePart())).isSameAs(view);

        await("the view has its size", () -> canvas.getSize().y > 90);
        draw(vee(40), one(100));
        awaitLatex("v1");
        ctrl(VK_Z);
        awaitLatex("v");

        hand.press(VK_ENTER);
        awaitText("Let $v$.");
        awaitEditor();
        ctrl(VK_Z);
        awaitText("Let .");
    }

    @Test
    void copiesAsLatexAndAsMathMl() throws Exception {
        begin("‸", vee(40), minus(90), one(140));
        ctrl(VK_C);
        awaitEqual("v - 1", WorkbenchCase::clipboard);
        hand.press(VK_CONTROL, VK_SHIFT, VK_C);
        awaitMessage("MathML is on the clipboard");
        assertThat(clipboard()).contains("<math", "<mi>v</mi>", "<mn>1</mn>");
    }
}
