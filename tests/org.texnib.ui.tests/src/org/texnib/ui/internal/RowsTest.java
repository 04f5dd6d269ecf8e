package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_Z;
import static org.texnib.demo.driver.input.Screen.run;
import static org.texnib.ui.internal.model.FakeRecognizer.minus;
import static org.texnib.ui.internal.model.FakeRecognizer.vee;

import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Rows go where they belong, from the pen to the document. {@code InsertionsTest} has the many other cases. */
class RowsTest extends WorkbenchCase {
    private static final String ALIGN = "\\begin{align}\n  a &= b + a%s\n\\end{align}\n";

    /** The fake recogniser knows few shapes, so the reading of these strokes is set. */
    private void write(String latex) {
        draw(minus(40), vee(90));
        awaitLatex("-v");
        run(() -> context.model().type(latex));
    }

    @Test
    void aNewRowOfAnAlignGetsItsMarkItsIndentAndItsLineBreak() throws Exception {
        begin(ALIGN.formatted("\n‸"));
        write("= 2c");
        hand.press(VK_ENTER);
        awaitText(ALIGN.formatted(" \\\\\n  &= 2c"));
        awaitEditor();
        ctrl(VK_Z);
        awaitText(ALIGN.formatted("\n"));
    }

    @Test
    void shiftEnterAtTheEndOfTheLastRowStartsARow() throws Exception {
        begin(ALIGN.formatted("‸"));
        write("= 2c");
        hand.press(VK_SHIFT, VK_ENTER);
        awaitText(ALIGN.formatted(" \\\\\n  &= 2c"));
    }

    @Test
    void threeLinesInANewRowAreThreeRows() throws Exception {
        begin(ALIGN.formatted(" \\\\\n‸"));
        writeThreeLines();
        hand.press(VK_ENTER);
        awaitText(ALIGN.formatted(" \\\\\n  &= 2 \\\\\n  &= 7 \\\\\n  &= 3"));
    }

    @Test
    void threeLinesAfterAWordAreADisplayInThePapersEnvironment() throws Exception {
        begin(ALIGN.formatted("") + "and‸ so");
        writeThreeLines();
        hand.press(VK_ENTER);
        awaitText(ALIGN.formatted("") + "and\n\\begin{align}\n  &= 2 \\\\\n  &= 7 \\\\\n  &= 3\n\\end{align}\nso");
    }

    @Test
    void wordsAndFormulaeBecomeProseWithTheSpacesThatItNeeds() throws Exception {
        begin("It holds,‸as claimed.");
        write("\\text{hence } x = 2,");
        hand.press(VK_ENTER);
        awaitText("It holds, hence $x = 2$, as claimed.");
    }

    /** With the real recogniser, which has to find the lines. */
    private void writeThreeLines() {
        useRealRecognizer();
        double[][] digits = {
            {0, 6, 3, 2, 8, 0, 13, 2, 15, 7, 12, 13, 6, 19, 0, 25, 6, 25, 12, 25, 17, 25},
            {0, 0, 6, 0, 11, 0, 17, 0, 14, 7, 10, 16, 7, 25},
            {1, 3, 6, 0, 12, 1, 14, 5, 11, 10, 6, 12, 12, 13, 15, 18, 13, 23, 7, 25, 0, 23}
        };
        for (int line = 0; line < digits.length; line++) {
            int top = 8 + 45 * line;
            draw(Stroke.of(40, top + 9, 50, top + 9, 60, top + 9), Stroke.of(40, top + 17, 50, top + 17, 60, top + 17));
            draw(Stroke.of(digits[line]).map(point -> new Point(point.x() + 74, point.y() + top)));
        }
    }
}
