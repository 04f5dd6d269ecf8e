package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_2;
import static java.awt.event.KeyEvent.VK_4;
import static java.awt.event.KeyEvent.VK_BACK_SPACE;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_D;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_J;
import static java.awt.event.KeyEvent.VK_RIGHT;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_UP;
import static java.awt.event.KeyEvent.VK_Y;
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
import static org.texnib.ui.internal.model.FakeRecognizer.scribble;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Hand;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.widgets.Previews;

class CorrectionTest extends WorkbenchCase {
    @Test
    void aReadingIsChosenByClickArrowOrNumberAndSurvivesFurtherStrokes() throws Exception {
        begin("‸", vee(40));
        hand.click(control("Reading 3"));
        awaitLatex("u");
        hand.press(VK_RIGHT);
        awaitLatex("\\alpha");
        hand.press(VK_2);
        awaitLatex("\\nu");
        draw(minus(90), one(140));
        awaitLatex("\\nu - 1");
    }

    @Test
    void aTappedSymbolIsReplacedAndTheRestStays() throws Exception {
        begin("‸", vee(40), minus(90), one(140), Stroke.of(55, 79));
        hand.click(control("Symbol 2: \\nu"));
        awaitLatex("\\nu - 1");
        assertThat(strokeCount()).isEqualTo(3);
        ctrl(VK_Z);
        awaitLatex("v - 1");
    }

    @Test
    void aSymbolClickedInThePreviewTakesATypedName() throws Exception {
        begin("‸", vee(40), minus(90), one(140));
        awaitLatex("v - 1");
        Control preview = control("Preview");
        await("the preview is drawn", () -> Previews.isCurrent(preview));
        Rectangle bounds = boundsOf(preview);
        hand.click(preview, new Point(bounds.width / 2.0, bounds.height / 2.0));
        awaitEqual(List.of(1), () -> context.model().selection());

        hand.type("otim");
        control("Symbol 1: \\otimes");
        hand.press(VK_ENTER);
        awaitLatex("v \\otimes 1");
        awaitFocus(Screen.WRITING_AREA);
    }

    @Test
    void lassoedStrokesAreJoinedSplitAndMoved() throws Exception {
        begin("‸", one(40), one(60), vee(120));
        clickTool("Ink tools", "Lasso");
        draw(Stroke.of(25, 25, 80, 25, 80, 95, 25, 95));
        clickTool("Corrections", "Join");
        awaitLatex("Hv");
        clickTool("Corrections", "Split");
        awaitLatex("11v");

        draw(Stroke.of(50, 60, 150, 60, 230, 60));
        awaitLatex("v11");
        assertThat(strokeCount()).isEqualTo(3);
    }

    @Test
    void draggingWithCtrlIsALassoAndAButtonChangesTheRelation() throws Exception {
        begin("‸", vee(40), one(100));
        hand.holding(VK_CONTROL, () -> draw(Stroke.of(85, 25, 120, 25, 120, 95, 85, 95)));
        clickTool("Corrections", "Subscript");
        awaitLatex("v_1");
    }

    @Test
    void everythingButDrawingWorksFromTheKeyboard() throws Exception {
        begin("‸", vee(40), one(100), one(130), one(150), minus(200));
        hand.press(VK_BACK_SPACE);
        awaitLatex("v111");
        ctrl(VK_RIGHT);
        hand.press(VK_4);
        awaitLatex("\\alpha 111");
        ctrl(VK_RIGHT);
        hand.press(VK_RIGHT);
        hand.press(VK_UP);
        awaitLatex("\\alpha^1 11");
        hand.press(VK_RIGHT);
        hand.press(VK_SHIFT, VK_RIGHT);
        awaitEqual(List.of(2, 3), () -> context.model().selection());
        ctrl(VK_J);
        awaitLatex("\\alpha^1 H");
        hand.press(VK_DELETE);
        hand.press(VK_ENTER);
        awaitText("$\\alpha^1$");
    }

    @Test
    void erasingNeedsNoChangeOfTool() throws Exception {
        begin("‸", vee(40), minus(110), one(180), scribble(40));
        awaitLatex("-1");
        hand.drag(canvas, Hand.RIGHT, Stroke.of(125, 30, 125, 100));
        awaitLatex("1");
        assertThat(recognizer.lastInk().strokes()).containsExactly(one(180));

        clickTool("Ink tools", "Clear");
        awaitLatex("");
        clickTool("Ink tools", "Undo");
        ctrl(VK_Z);
        ctrl(VK_Z);
        awaitLatex("v - 1");
        ctrl(VK_Y);
        awaitLatex("-1");
    }

    @Test
    void aTapIsADotAndLeavingTheWindowNeverJoinsTwoStrokes() throws Exception {
        Inputs.assumeRealPointer("SWTBot sends a press outside the canvas to the canvas");
        begin("‸", one(40), Stroke.of(60, 80), Stroke.of(90, 60, 90, -70), one(120));
        awaitLatex("1.11");
        // A press outside, and a release inside that has no press.
        hand.drag(canvas, Hand.LEFT, Stroke.of(300, boundsOf(canvas).height + 10, 300, 60));
        draw(one(150));
        awaitLatex("1.111");
    }

    @Test
    void inTrackpadModeShiftDrawsWithNoButton() throws Exception {
        begin("‸");
        ctrl(VK_D);
        await("trackpad mode is on", () -> context.settings().get().trackpad());
        for (Stroke stroke : List.of(vee(40), Stroke.of(90, 80), one(120))) {
            hand.moveTo(canvas, stroke.points().get(0));
            hand.holding(VK_SHIFT, () -> hand.glide(canvas, stroke));
        }
        awaitLatex("v.1");
        hand.moveTo(canvas, new Point(200, 60));
        hand.press(VK_SHIFT, VK_ENTER);
        awaitEqual(
                "\\[ v.1 \\]",
                () -> Screen.textOf(editor).replaceAll("\\s+", " ").strip());
    }

    @Test
    void theWritingAreaGrowsAndThenScrolls() throws Exception {
        preferPopup();
        begin("‸");
        Rectangle before = boundsOf(canvas);
        draw(one(before.width - 30));
        await("the area has grown", () -> canvas.getSize().x > before.width + 60);
        assertThat(boundsOf(canvas).x).isEqualTo(before.x);

        run(() -> context.model().write(vee(3000)));
        var bar = ask(() -> ((Canvas) canvas).getHorizontalBar());
        assertThat(ask(bar::getVisible)).isTrue();
        run(() -> {
            bar.setSelection(bar.getMaximum());
            bar.notifyListeners(SWT.Selection, new Event());
        });
        draw(minus(3100 - ask(bar::getSelection)));
        awaitLatex("1v -");
        assertThat(recognizer.lastInk().strokes()).last().isEqualTo(minus(3100));
    }
}
