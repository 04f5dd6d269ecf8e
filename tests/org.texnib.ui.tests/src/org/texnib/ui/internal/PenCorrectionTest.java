package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_B;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_F;
import static java.awt.event.KeyEvent.VK_F2;
import static java.awt.event.KeyEvent.VK_HOME;
import static java.awt.event.KeyEvent.VK_M;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.await;
import static org.texnib.demo.driver.input.Screen.boundsOf;
import static org.texnib.demo.driver.input.Screen.control;
import static org.texnib.demo.driver.input.Screen.run;
import static org.texnib.ui.internal.model.FakeRecognizer.minus;
import static org.texnib.ui.internal.model.FakeRecognizer.one;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Screen;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Page;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.ui.internal.preferences.Preferences;
import org.texnib.ui.internal.widgets.Previews;

/** Each way of correcting that needs no keyboard, with real pointer events; and the LaTeX field. */
class PenCorrectionTest extends WorkbenchCase {
    /** Taps the tip of the v that starts at x. */
    private void tapVee(double x) {
        draw(Stroke.of(x + 15, 79));
        await("a symbol is selected", () -> !context.model().selection().isEmpty());
    }

    private void follow(String link) {
        hand.click(control(link));
    }

    private void pickFromPalette(String entry) {
        control("Symbol 1");
        clickTool("Corrections", "Palette");
        Control palette = tapInPalette(entry);
        await("the palette has given its room back", () -> palette.getParent().getSize().y < 100);
    }

    private Control tapInPalette(String entry) {
        Control palette = control("Palette");
        await(
                "the palette has room and " + entry,
                () -> palette.getSize().y > 100
                        && Previews.reveal(palette, entry).isPresent());
        Rectangle cell = ask(() -> Previews.reveal(palette, entry).orElseThrow());
        hand.click(palette, new Point(cell.x + cell.width / 2.0, cell.y + cell.height / 2.0));
        return palette;
    }

    @Test
    void thePaletteOffersAnySymbolAFontASpaceAndANewLine() throws Exception {
        begin("‸", one(40), vee(90));
        tapVee(90);
        pickFromPalette("\\aleph");
        awaitLatex("1\\aleph");
        tapVee(90);
        pickFromPalette("x");
        awaitLatex("1x");
        tapVee(90);
        pickFromPalette("\\mathsf");
        awaitLatex("1\\mathsf{x}");
        tapVee(90);
        pickFromPalette("Quad");
        awaitLatex("1 \\quad \\mathsf{x}");
        tapVee(90);
        pickFromPalette("New line");
        awaitMessage("line 2 of 2");
    }

    @Test
    void correctingOneSymbolCorrectsThoseDrawnLikeItUnlessThatIsTakenBack() throws Exception {
        begin("‸", vee(40), one(100), vee(130), vee(190));
        tapVee(40);
        hand.click(control("Symbol 2: \\nu"));
        awaitLatex("\\nu 1\\nu\\nu");
        awaitMessage("2 more");
        follow("Only this one");
        awaitLatex("\\nu 1vv");
    }

    @Test
    void lassoedStrokesAreNamedInOneStep() throws Exception {
        begin("‸", one(40), one(60));
        clickTool("Ink tools", "Lasso");
        draw(Stroke.of(25, 25, 80, 25, 80, 95, 25, 95));
        hand.click(control("Symbol 3: u"));
        awaitLatex("u");
    }

    @Test
    void aStrokeIsCutByALineAcrossIt() throws Exception {
        begin("‸", Stroke.of(40, 40, 40, 60, 40, 80, 70, 80, 100, 80));
        awaitLatex("v");
        clickTool("Ink tools", "Cut");
        draw(Stroke.of(25, 95, 40, 80, 55, 65));
        awaitLatex("1 -");
        draw(one(140));
        awaitLatex("1 - 1");
    }

    @Test
    void whatABarCoversIsSet() throws Exception {
        begin("‸", vee(40), one(100), Stroke.of(35, 20, 70, 20, 110, 20));
        awaitLatex("\\overline{v1}");
        tapVee(40);
        clickTool("Corrections", "Cover");
        awaitLatex("\\bar{v}1");
    }

    @Test
    void oneTapOrKeyRestyles() throws Exception {
        begin("‸", vee(40));
        tapVee(40);
        clickTool("Corrections", "Bold");
        awaitLatex("\\mathbf{v}");
        ctrl(VK_F);
        awaitLatex("\\boldsymbol{v}");
        ctrl(VK_B);
        awaitLatex("v");
    }

    @Test
    void thePlainFormIsOneTapOrKeyAway() throws Exception {
        begin("\\newcommand{\\R}{\\mathbb{R}} $\\R$ and $\\R^2$ ‸", vee(40));
        hand.click(control("Reading 5"));
        awaitLatex("\\R");
        follow("Without macros");
        awaitLatex("\\mathbb{R}");
        hand.press(VK_CONTROL, VK_SHIFT, VK_M);
        awaitLatex("\\R");
    }

    @Test
    void eachLineHasItsOwnReadings() throws Exception {
        begin("‸", vee(40), Stroke.of(40, 102, 50, 122, 60, 102));
        awaitMessage("line 2 of 2");
        hand.click(control("Reading 2"));
        follow("Line above");
        awaitMessage("line 1 of 2");
        hand.click(control("Reading 3"));
        awaitLatex(Latex.write(Page.join(List.of(Layout.of("u"), Layout.of("\\nu")))));
    }

    @Test
    void aTapBringsBackInkThatIsLeftOut() throws Exception {
        begin("‸", one(40), Stroke.of(400, 80));
        awaitMessage("left out");
        awaitLatex("1");
        draw(Stroke.of(403, 82));
        awaitLatex("1.");
        assertThat(strokeCount()).isEqualTo(2);
    }

    @Test
    void aWordIsGivenAnotherSpelling() throws Exception {
        begin("‸", vee(40));
        tapVee(40);
        hand.type("hence");
        hand.press(VK_ENTER);
        awaitLatex("\\text{hence}");
        tapVee(40);
        control("Symbol 1");
        clickTool("Corrections", "Palette");
        List.of("Spell…", "i", "m", "Back", "n", "Done").forEach(this::tapInPalette);
        awaitLatex("\\text{in}");
    }

    @Test
    void aTypedFixSurvivesTheNextStroke() throws Exception {
        begin("‸", vee(40), minus(90));
        awaitLatex("v -");
        hand.press(VK_F2);
        hand.press(VK_HOME);
        hand.press(VK_DELETE);
        hand.type("w");
        awaitLatex("w -");
        draw(one(140));
        awaitLatex("w - 1");
        assertThat(recognizer.lastHints().corrections()).containsExactly(new Correction.Label(List.of(0), "w"));
    }

    @Test
    void theFieldGrowsToShowAllOfALongFormula() throws Exception {
        begin("‸", vee(40));
        Text field = (Text) control("LaTeX");
        int line = ask(field::getLineHeight);
        assertThat(boundsOf(field).height).isLessThan(3 * line);
        run(() -> context.model().type("\\alpha + ".repeat(30) + "\\omega"));
        await(
                "all of it is in sight",
                () -> field.getSize().y >= field.computeSize(field.getClientArea().width, SWT.DEFAULT).y - line / 2
                        && field.getSize().y > 2 * line);
    }

    @Test
    void thePanelSaysThatItHasLearntAndThatCanBeUndoneOrTurnedOff() throws Exception {
        run(() -> context.learning().clear());
        begin("‸", vee(40));
        hand.press(VK_ENTER);
        awaitText("$v$");
        awaitEditor();
        hand.type(" ");
        openPanel();
        awaitMessage("Learnt your hand");
        follow("Undo learning");
        awaitEqual(0, () -> context.learning().count());

        draw(one(40));
        hand.press(VK_ENTER);
        awaitEditor();
        hand.type(" ");
        openPanel();
        follow("Turn off");
        awaitEqual(0, () -> context.model().profile().formulaCount());
        assertThat(ask(() -> context.learning().count())).isEqualTo(1);

        run(() -> Preferences.setLearn(true));
        follow("Clear all");
        await(
                "the user is asked",
                () -> Optional.ofNullable(Screen.display().getActiveShell())
                        .filter(shell -> shell.getText().equals("Forget My Hand"))
                        .isPresent());
        hand.press(VK_ENTER);
        awaitEqual(0, () -> context.learning().count());
    }
}
