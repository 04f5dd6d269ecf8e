package org.texnib.engines.bhuta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.texnib.engines.Sketches;
import org.texnib.engines.internal.EngineData;
import org.texnib.engines.internal.Written;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** The paper's figures, with the shipped forest. */
class ParserTest {
    private static final BhutaModel MODEL = BhutaModel.parse(EngineData.bytes(BhutaModel.FILE_NAME));
    private static final String SQUARES = "a 0 0 .8 .8; 2 .9 -.7 .5 .6; + 1.8 .1 .7 .7; b 2.9 -.4 .7 1.2";

    private static Layout parse(Parser parser, String sketch) {
        return parser.parse(Sketches.symbols(sketch), MODEL::relation);
    }

    /** The stack parser needs the step back from a script to look like its inverse, which the forest may not see. */
    private static Relation byHeight(Written source, Written sink) {
        double drop = sink.box().centreY() - source.box().centreY();
        return Math.abs(drop) < 0.5 ? Relation.RIGHT : drop < 0 ? Relation.SUP : Relation.SUB;
    }

    @ParameterizedTest
    @EnumSource(Parser.class)
    void everyParserReadsAScriptAtTheEnd(Parser parser) {
        Sketches.assertReads(parse(parser, "y 0 0 .8 1.2; = 1.2 .25 .7 .35; x 2.3 0 .8 .8; 2 3.2 -.7 .5 .6"), "y=x^2");
    }

    @Test
    void onlyTheBaselineParserStaysInAScript() {
        Sketches.assertReads(parse(Parser.RECURSIVE, SQUARES), "a^2+b");
        Sketches.assertReads(Parser.STACK.parse(Sketches.symbols(SQUARES), ParserTest::byHeight), "a^2+b");
        Sketches.assertReads(Parser.BASELINE.parse(Sketches.symbols(SQUARES), ParserTest::byHeight), "a^{2_{+b}}");
    }

    @Test
    void recursiveParserReadsAFractionWhoseNumeratorStartsFirst() {
        Sketches.assertReads(
                parse(
                        Parser.RECURSIVE,
                        "2 -.1 -1.3 .7 1; a .9 -1 .7 .7; - 0 0 2 .05; \\sqrt .1 .3 1.7 1.3; 4 .9 .6 .6 .9"),
                "\\frac{2a}{\\sqrt{4}}");
    }

    @Test
    void anglesIntoARootConverge() {
        byte[] angles = BoxAngles.of(new Box(0, 0, 4, 4), new Box(1, 1, 3, 3));
        double[] degrees = {45, 90, 135, 0, 0, 180, -45, -90, -135};
        for (int i = 0; i < degrees.length; i++) {
            assertThat(Byte.toUnsignedInt(angles[i]) * 360.0 / Forest.TOP - 180).isCloseTo(degrees[i], within(1.0));
        }
    }

    @Test
    void relationForestHasFiftyTrees() {
        assertThat(MODEL.relations().size()).isEqualTo(50);
    }
}
