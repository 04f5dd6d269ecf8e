package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_2;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_N;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.run;

import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Hand;
import org.texnib.demo.driver.input.Screen;
import org.texnib.editing.internal.change.Typeset;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.change.ChangePanel;
import org.texnib.ui.internal.change.PenChangesTest;
import org.texnib.ui.internal.change.Sheet;
import org.texnib.ui.internal.widgets.InkCanvas;

/** The pen on a typed formula, in the band. */
class ChangeTest extends WorkbenchCase {
    private static final String SEVEN = "7 b -.18 -.35 .18 .35";

    @Test
    void enterMakesEveryKindOfChangeAsOneStep() throws Exception {
        String before =
                "\\def\\R{\\mathbb{R}}\n\\begin{align}\n  x  +\\,b c &= p+q % why\n  \\in\\R \\label{e}\n\\end{align}\n";
        open(before.replace("+q", "+‸q"));
        mark("scribble c -.25 -.3 .25 .3", SEVEN, "2 x .27 -.68 .5 -.25");
        mark("loop p -.5 -.7 3.2 .5", "- p -.35 .65 2.9 .65", "2 p 1.1 .8 1.5 1.45");
        Screen.await("the change", () -> difference().contains("\\frac{p+q}{2}"));
        assertThat(ask(editor::isDirty)).isFalse();
        hand.press(VK_ENTER);
        awaitText(before.replace("x  +\\,b c", "x^2  +\\,7").replace("p+q", "\\frac{p+q}{2}"));
        awaitEditor();
        ctrl(VK_Z);
        awaitText(before);
    }

    @Test
    void aTallStrokeOpensSpaceAndInkUnderneathIsANewRow() throws Exception {
        open("\\begin{align}\n  a &= ‸b\n\\end{align}\n");
        double before = Sheet.boxOf(typeset(), "b").left();
        mark("bar b -.35 -.8 -.35 .8");
        Screen.await("space", () -> Sheet.boxOf(typeset(), "b").left() > before + 100);
        mark("hat a -.2 -.55 .2 -.35", "2 = .8 -.42 1.2 .25", "= = -.3 .85 .3 1.05", "7 = .7 .65 1.1 1.25");
        hand.press(VK_ENTER);
        awaitText("\\begin{align}\n  \\hat{a} &= 2b \\\\\n  &= 7\n\\end{align}\n");
    }

    @Test
    void theRightButtonErasesAndWritingGoesOnAfterTheEnd() throws Exception {
        open("$a = ‸b c$");
        Stroke across = PenChangesTest.strokes("- b -.15 0 .15 0", typeset()).get(0);
        hand.drag(canvas, Hand.RIGHT, ask(() -> across.map(this::onScreen)));
        mark("+ c .5 -.25 1 .25", "7 c 1.25 -.45 1.65 .22");
        hand.press(VK_ENTER);
        awaitText("$a = c + 7$");
    }

    @Test
    void theInkWaitsAndAnotherReadingCanBeChosen() throws Exception {
        open("$a + ‸b$");
        mark(SEVEN);
        hand.press(VK_ESCAPE);
        awaitEditor();
        show();
        Screen.await("the ink", () -> difference().equals("a + b7"));
        hand.press(VK_2);
        Screen.await("another reading", () -> !difference().equals("a + b7"));
        String other = ask(this::difference).substring("a + b".length());
        hand.press(VK_ENTER);
        awaitText("$a + " + other + "$");
    }

    @Test
    void aFormulaThatChangedMeanwhileIsNotOverwritten() throws Exception {
        open("one\n$a + ‸b$\n");
        mark(SEVEN);
        run(() -> text().replaceTextRange(5, 1, "z"));
        hand.press(VK_ENTER);
        awaitMessage("has changed");
        Screen.await("the ink on the new formula", () -> difference().equals("z + b7"));
        assertThat(Screen.textOf(editor)).isEqualTo("one\n$z + b$\n");
        run(() -> text().replaceTextRange(0, 0, "more "));
        hand.press(VK_ENTER);
        awaitText("more one\n$z + 7$\n");
    }

    private void open(String text) throws Exception {
        useRealRecognizer();
        edit(text);
        show();
    }

    private void show() {
        hand.press(VK_CONTROL, VK_SHIFT, VK_N);
        Screen.awaitFocus("Typed formula");
        canvas = Screen.control("Typed formula");
        Screen.await(
                "the formula",
                () -> panel().typeset()
                        .filter(shown -> shown.layout().nodes().stream()
                                .noneMatch(node -> node.symbol().equals("\\R")))
                        .isPresent());
    }

    private void mark(String... steps) {
        for (String step : steps) {
            for (Stroke stroke : PenChangesTest.strokes(step, typeset())) {
                hand.draw(canvas, ask(() -> stroke.map(this::onScreen)));
            }
        }
    }

    /** In a narrow editor the sheet is smaller, and may be scrolled. */
    private Point onScreen(Point onSheet) {
        InkCanvas sheet = panel().canvas();
        return new Point(
                onSheet.x() * sheet.zoom() - sheet.control().getHorizontalBar().getSelection(),
                onSheet.y() * sheet.zoom() - sheet.control().getVerticalBar().getSelection());
    }

    private Typeset typeset() {
        return ask(() -> panel().typeset().orElseThrow());
    }

    private ChangePanel panel() {
        return (ChangePanel) ask(() -> canvas.getData(ChangePanel.class.getName()));
    }

    private String difference() {
        return ((StyledText) Screen.find("Change to the source").orElseThrow()).getText();
    }

    private StyledText text() {
        return (StyledText) editor.getAdapter(Control.class);
    }
}
