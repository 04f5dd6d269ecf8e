package org.texnib.ui.internal.change;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.editing.internal.change.TypedFormula;
import org.texnib.editing.internal.change.Typeset;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Stroke;

/** Each gesture on a typeset formula, with the real typesetter and the real recogniser. */
public class PenChangesTest {
    public static final Map<String, String> SHAPES = Map.of(
            "2", "02 20 50 81 83 55 09 99",
            "7", "00 90 39 | 35 85",
            "+", "05 95 | 50 59",
            "-", "05 95",
            "=", "00 90 | 09 99",
            "hat", "09 40 99",
            "scribble", "00 19 20 39 40 59 60 79 80 99",
            "bar", "50 59",
            "loop", "40 11 04 07 29 79 97 93 81 50 30");

    /**
     * A step is a shape, the symbol that it is placed by, and its box: left, top, right and bottom in ems from that
     * symbol's middle.
     */
    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            $a  + bc \\label{e}$ :: scribble b -.22 -.4 .22 .4 :: $a  + c \\label{e}$
            $a + b^n$ :: 7 b -.18 -.35 .18 .35 :: $a + 7^n$
            $a + b$ :: scribble b -.22 -.4 .22 .4; 2 b -.18 -.35 .18 .35 :: $a + 2$
            $x + y$ :: 2 x .27 -.68 .5 -.25 :: $x^2 + y$
            $x + y$ :: 2 x .27 .02 .5 .42 :: $x_2 + y$
            $x_i = 1$ :: hat x -.2 -.55 .2 -.35 :: $\\hat{x}_i = 1$
            $a = b$ :: + b .5 -.15 1 .35; 7 b 1.25 -.35 1.65 .35 :: $a = b + 7$
            $a = b$ :: bar b -.35 -.9 -.35 .9; 2 = .8 -.42 1.2 .25 :: $a = 2b$
            $a+b = c$ :: loop + -1.9 -.65 1.6 .55; - + -1.6 .7 1.4 .7; 2 + -.2 .9 .2 1.55 :: $\\frac{a+b}{2} = c$
            $\\frac{n}{k}$ :: 7 k -.18 -.35 .18 .35 :: $\\frac{n}{7}$
            $e^{n}$ :: 7 n -.14 -.3 .14 .17 :: $e^{7}$
            $\\hat x + y$ :: scribble \\hat -.2 -.12 .2 .1 :: $x + y$
            $\\strange{a}{b} + c$ :: 7 c -.18 -.45 .18 .22 :: $\\strange{a}{b} + 7$
            so $x$. :: scribble x -.3 -.3 .3 .3 :: so .
            \\begin{align}¶  a &= b \\label{e}¶\\end{align} :: = = -.3 1.3 .3 1.55; 2 = .7 1 1.1 1.7 :: \\begin{align}¶  a &= b \\label{e} \\\\¶  &= 2¶\\end{align}
            """)
    void aGestureChangesTheSource(String text, String steps, String expected) {
        String document = text.replace('¶', '\n');
        Sheet sheet = new Sheet(
                TypedFormula.at(document, document.indexOf(text.contains("$") ? '$' : '&') + 1, Paper.of(document))
                        .orElseThrow());
        for (String step : steps.split("; ")) {
            sheet.draw(strokes(step, sheet.typeset().orElseThrow()));
        }
        assertThat(sheet.result()).isEqualTo(expected.replace('¶', '\n'));
    }

    @Test
    void theEraserTakesNewInkBeforeTheFormula() {
        Sheet sheet = new Sheet(TypedFormula.at("$a + b$", 1, Paper.empty()).orElseThrow());
        Typeset typeset = sheet.typeset().orElseThrow();
        sheet.draw(strokes("7 b -.18 -.35 .18 .35", typeset));
        Stroke across = strokes("- b -.2 0 .2 0", typeset).get(0);
        sheet.marks = sheet.marks.erased(across, typeset);
        assertThat(sheet.marks.isEmpty()).isTrue();
        sheet.marks = sheet.marks.erased(across, typeset);
        assertThat(sheet.result()).isEqualTo("$a +$");
    }

    public static List<Stroke> strokes(String step, Typeset typeset) {
        String[] words = step.split(" ");
        Box by = Sheet.boxOf(typeset, words[1]);
        double[] ems = Stream.of(words)
                .skip(2)
                .mapToDouble(word -> Double.parseDouble(word) * typeset.em())
                .toArray();
        return Sheet.glyph(
                SHAPES.get(words[0]),
                new Box(by.centreX() + ems[0], by.centreY() + ems[1], by.centreX() + ems[2], by.centreY() + ems[3]));
    }
}
