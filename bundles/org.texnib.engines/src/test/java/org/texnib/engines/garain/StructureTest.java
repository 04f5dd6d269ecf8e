package org.texnib.engines.garain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texnib.engines.Sketches;
import org.texnib.engines.internal.Given;
import org.texnib.engines.internal.Written;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

class StructureTest {
    private final Structure structure =
            new Structure(Levels.by(Script.LATIN.model().decisions().levels()));

    /** A symbol's choices are written "best/second", the second one nat worse. */
    private static List<Guess> guesses(String sketch) {
        List<Guess> guesses = new ArrayList<>();
        for (Written written : Sketches.symbols(sketch)) {
            List<Fusion.Choice> choices = new ArrayList<>();
            for (String symbol : written.symbol().split("/")) {
                choices.add(new Fusion.Choice(symbol, -choices.size()));
            }
            guesses.add(new Guess(written.strokes(), written.box(), choices));
        }
        return guesses;
    }

    private Layout read(String sketch) {
        List<Guess> guesses = guesses(sketch);
        return new Retries(FunctionWords.spot(guesses, new Given(List.of(), guesses.size())), structure)
                .best(1)
                .get(0)
                .layout();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            x_i^2+1: x 0 0 .8 .8; 2 .9 -.7 .5 .6; i .95 .6 .2 .6; + 1.8 .1 .7 .7; 1 2.9 -.3 .1 1.1
            x_a^{-1}: x 0 0 .8 .8; - .9 -.3 .4 0; 1 1.45 -.6 .05 .6; a .9 .65 .45 .45
            \\frac{1}{\\sqrt{\\pi}}: 1 .9 -1.3 .1 1; - 0 0 2 .05; \\sqrt .1 .3 1.7 1.3; \\pi .9 .7 .7 .7
            \\sqrt[3]{x}: 3 0 0 .3 .5; \\sqrt 0 0 2 1.4; x .9 .4 .8 .8
            \\sum_{i=1}^n a: \\sum .3 0 1.2 1.4; i -.1 1.7 .15 .6; = .6 1.9 .5 .25; 1 1.6 1.7 .05 .6; n .7 -.7 .5 .5; a 2.2 .4 .7 .7
            \\hat{a}+\\overline{xy}: a 0 0 .7 .7; \\wedge .1 -.45 .5 .3; + 1.1 0 .7 .7; x 2.2 0 .7 .7; y 3 0 .7 1.2; - 2.2 -.3 1.5 0
            \\dot{x}=\\vec{v}: x 0 0 .7 .7; . .35 -.3 0 0; = 1.1 .2 .7 .3; v 2.2 0 .7 .7; \\rightarrow 2.2 -.5 .8 .3
            \\underline{a}: a 0 0 .7 .7; - 0 .9 .8 0
            \\underbrace{ab}_n: a 0 0 .7 .7; b .9 -.4 .7 1.1; \\underbrace 0 .9 1.7 .3; n .6 1.4 .5 .5
            a\\overset{d}{=}b: a 0 0 .7 .7; = 1.1 .2 .8 .3; d 1.3 -.6 .4 .6; b 2.3 -.4 .7 1.1
            2.5\\cdot 3: 2 0 0 .7 1; . .9 1 0 0; 5 1.2 0 .7 1; . 2.2 .5 0 0; 3 2.5 0 .7 1
            \\begin{pmatrix}a&b\\\\c&d\\end{pmatrix}: ( 0 0 .4 3; a .6 .4 .7 .7; b 2.4 .1 .7 1; c .6 2 .7 .7; d 2.4 1.7 .7 1; ) 3.3 0 .4 3
            \\begin{pmatrix}1\\\\-2\\\\3\\end{pmatrix}: ( 0 0 .4 4.4; 1 .9 .1 .1 1; - .6 2.2 .5 0; 2 1.2 1.7 .6 1; 3 .7 3.3 .6 1; ) 2 0 .4 4.4
            (\\frac{a}{b}): ( 0 0 .4 2.4; a .7 .2 .7 .7; - .6 1.2 1 0; b .7 1.4 .7 1; ) 1.8 0 .4 2.4
            """)
    void productionsGiveTheStructure(String latex, String sketch) {
        Sketches.assertReads(structure.of(Sketches.symbols(sketch)), latex);
    }

    @Test
    void automatonFindsAWordAmongTheAlternatives() {
        Layout layout = read("1/l 0 -.4 .2 1.1; i .4 -.2 .2 .9; m .8 0 1 .7; n 0 1.1 .4 .4; \\rightarrow .5 1.2 .6 .3;"
                + " \\infty 1.2 1.15 .7 .35; a 2.4 0 .7 .7");

        Sketches.assertReads(layout, "\\lim_{n\\to\\infty}a");
        assertThat(layout.strokes()).containsExactly(0, 1, 2);
    }

    @Test
    void invalidStringIsTriedAgain() {
        Sketches.assertReads(read("c/( 0 -.2 .4 1.2; \\times/x .6 0 .8 .8; ) 1.6 -.2 .4 1.2"), "(x)");
    }

    @Test
    void bestChoicesStandWhenNoAlternativeIsValid() {
        Sketches.assertReads(read("a/d 0 0 .7 .7; =/- 1.1 .2 .7 .3"), "a=");
    }

    @ParameterizedTest
    @CsvSource({"-a+(b-c)^2, 0", "|x|=\\sin y, 0", "x^{+}, 0", "(a+b, 1", "a+=b, 1", "\\sqrt{a+}, 1", "(a], 1", "|a, 1"
    })
    void grammarCountsFaults(String latex, int faults) {
        assertThat(Syntax.faults(Latex.read(latex))).isEqualTo(faults);
    }

    @Test
    void anySymbolsAnywhereAreAllLaidOut() {
        String[] names = "- - x 2 ( ) | \\{ \\sqrt \\sum . = \\wedge \\underbrace \\lim".split(" ");
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            List<Written> symbols = new ArrayList<>();
            for (int i = 1 + random.nextInt(20); i > 0; i--) {
                double[] n = random.doubles(4, 0, 4).toArray();
                Box box = new Box(n[0], n[1], n[0] + n[2] * n[2] / 4, n[1] + n[3] * n[3] / 4);
                symbols.add(new Written(names[random.nextInt(names.length)], List.of(symbols.size()), box));
            }
            assertThat(Sketches.strokes(structure.of(symbols)))
                    .isEqualTo(IntStream.range(0, symbols.size()).boxed().toList());
        }
    }
}
