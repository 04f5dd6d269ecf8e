package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_BACK_SPACE;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_EQUALS;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.await;
import static org.texnib.demo.driver.input.Screen.boundsOf;
import static org.texnib.demo.driver.input.Screen.control;
import static org.texnib.demo.driver.input.Screen.run;
import static org.texnib.ui.internal.model.FakeRecognizer.one;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.awt.Robot;
import java.nio.file.Files;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.ink.Stroke;

class BandTest extends WorkbenchCase {
    private static final String LINES = "A line of the paper.\n".repeat(100);

    @Test
    void theTextMovesApartAndStaysCleanUntilEnter() throws Exception {
        begin("one\ntwo ‸\nthree\n" + LINES, vee(40));
        awaitBandUnder(1);
        assertThat(ask(editor::isDirty)).isFalse();
        hand.press(VK_ENTER);
        awaitText("one\ntwo $v$\nthree\n" + LINES);
        awaitEditor();
        assertThat(ask(() -> text().getLinePixel(2) - text().getLinePixel(1)))
                .isEqualTo(ask(() -> text().getLineHeight()));
    }

    @Test
    void itComesIntoSightAtTheFootOfTheWindowAndOfTheDocument() throws Exception {
        edit(LINES + "‸");
        for (int line : new int[] {100, 99, 60, 0}) {
            run(() -> editor.selectAndReveal(text().getOffsetAtLine(line), 0));
            openPanel();
            awaitBandUnder(line);
            assertThat(ask(() -> text().getClientArea().intersection(band().getBounds())))
                    .isEqualTo(ask(() -> band().getBounds()));
            hand.press(VK_ESCAPE);
            awaitEditor();
            assertThat(ask(() -> text().getBottomMargin())).isLessThan(10);
        }
    }

    @Test
    void itFollowsScrollingEditingWrappingAndZoom() throws Exception {
        begin("one\ntwo\n" + "long ".repeat(70) + "‸\n" + LINES, vee(40));
        run(() -> text().setTopIndex(1));
        awaitBandUnder(2);
        run(() -> text().replaceTextRange(4, 0, "new\nlines\n"));
        awaitBandUnder(4);
        run(() -> text().setWordWrap(true));
        awaitBandUnder(4);
        int height = boundsOf(canvas).height;
        Font large = ask(
                () -> FontDescriptor.createFrom(text().getFont()).setHeight(16).createFont(Screen.display()));
        run(() -> text().setFont(large));
        await("the canvas has grown with the text", () -> canvas.getSize().y > height * 1.3);
        awaitBandUnder(4);
        run(() -> text().setFont(null));
        large.dispose();
    }

    @Test
    void itFollowsFoldingInTheGenericEditor() throws Exception {
        String paper = "a\n  b\n  c\nd \n" + LINES;
        editor = Screen.edit(
                ask(WorkbenchCase::page),
                Screen.GENERIC_EDITOR,
                Files.writeString(folder.resolve("paper.tex"), paper),
                12);
        openPanel();
        draw(vee(40));
        awaitBandUnder(3);
        ProjectionViewer viewer = (ProjectionViewer) ask(() -> editor.getAdapter(ITextViewer.class));
        await("the indented lines are folded", () -> {
            viewer.doOperation(ProjectionViewer.COLLAPSE_ALL);
            return text().getLine(1).equals("d ");
        });
        awaitBandUnder(1);
        run(() -> viewer.doOperation(ProjectionViewer.EXPAND_ALL));
        awaitBandUnder(3);
        hand.click(control("Insert"));
        awaitText(paper.replace("d ", "d $v$"));
    }

    @Test
    void itGrowsAsLinesAreWritten() throws Exception {
        begin("‸\n" + LINES);
        int height = boundsOf(canvas).height;
        draw(Stroke.of(40, height - 50, 40, height - 30, 40, height - 10));
        await("there is room for another line", () -> canvas.getSize().y >= height + 40);
        awaitBandUnder(0);
    }

    @Test
    void aStrokeThatStraysSelectsNoTextAndKeysEditNone() throws Exception {
        begin("one\ntwo‸\nthree\n" + LINES);
        hand.press(VK_DELETE);
        hand.press(VK_BACK_SPACE);
        ctrl(VK_A);
        ctrl(VK_DELETE);
        draw(Stroke.of(30, 60, 30, 10, 30, -20, 60, 100, 60, 400));
        assertThat(strokeCount()).isOne();
        assertThat(ask(() -> text().getSelection())).isEqualTo(new Point(7, 7));
        assertThat(ask(editor::isDirty)).isFalse();
    }

    @Test
    void theFormulaGoesToTheBandsLineThoughTheCaretWasMovedAway() throws Exception {
        begin("one\ntwo ‸\nthree", vee(40));
        hand.click(ask(this::text), new org.texnib.recognition.ink.Point(300, 4));
        awaitEditor();
        hand.type("s");
        awaitText("ones\ntwo \nthree");
        hand.click(control("Insert"));
        awaitText("ones\ntwo $v$\nthree");
    }

    @Test
    void eachEditorKeepsItsOwnInk() throws Exception {
        begin("‸", vee(40));
        ITextEditor first = editor;
        editor = edit(ask(WorkbenchCase::page), "other.tex", "‸");
        openPanel();
        assertThat(strokeCount()).isZero();
        draw(one(40));
        hand.click(control("Close"));
        awaitEditor();

        Screen.focus(first);
        openPanel();
        awaitLatex("v");
        Screen.focus(editor);
        openPanel();
        awaitLatex("1");
    }

    @Test
    void theWheelOverTheCanvasScrollsThePaper() throws Exception {
        begin(LINES.substring(0, 420) + "‸" + LINES);
        hand.moveTo(canvas, new org.texnib.recognition.ink.Point(200, 60));
        int top = ask(() -> text().getTopIndex());
        new Robot().mouseWheel(1);
        await("the paper has scrolled", () -> text().getTopIndex() > top);
        awaitBandUnder(20);
    }

    @Test
    void theCanvasZooms() throws Exception {
        begin("‸");
        ctrl(VK_EQUALS);
        draw(one(120));
        awaitLatex("1");
        assertThat(recognizer.lastInk().box().left()).isCloseTo(100, within(1.0));
    }

    private StyledText text() {
        return (StyledText) editor.getAdapter(Control.class);
    }

    private Control band() {
        Control band = canvas;
        while (band.getParent() != text()) {
            band = band.getParent();
        }
        return band;
    }

    /** Right under the last row of the widget's line, and clear of the next line. */
    private void awaitBandUnder(int line) {
        await("the band is under line " + line, () -> {
            StyledText text = text();
            Rectangle band = band().getBounds();
            int end = text.getOffsetAtLine(line) + text.getLine(line).length();
            int gap = band.y - text.getLocationAtOffset(end).y - text.getLineHeight();
            return Math.abs(gap) <= 2
                    && band.height > 100
                    && (line + 1 == text.getLineCount() || text.getLocationAtOffset(end + 1).y >= band.y + band.height);
        });
    }
}
