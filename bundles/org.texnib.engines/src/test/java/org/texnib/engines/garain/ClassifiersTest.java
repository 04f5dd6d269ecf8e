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
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.teaching.Profile;

class ClassifiersTest {
    private static List<Trace.Segment> segments(double... coordinates) {
        return Trace.of(Stroke.of(coordinates)).segments();
    }

    /** Devanagari three: two bows and a tail. */
    private static Ink three(double slant) {
        return Ink.of(Stroke.of(0, .05, .4, 0, .5, .15, .15, .33, .55, .45, .4, .68, .05, .68, .1, .55, .55, 1))
                .map(point -> new Point(point.x() + slant * point.y(), point.y()));
    }

    @ParameterizedTest
    @CsvSource({"-1,0,0", "-1,1,1", "0,1,2", "1,1,3", "1,0,4", "1,-1,5", "0,-1,6", "-1,-1,7", "-1,-0.1,0"})
    void directionsFollowEquationsOneAndTwo(double dx, double dy, int code) {
        assertThat(Trace.direction(Trace.angle(dx, dy))).isEqualTo(code);
    }

    @Test
    void countOfBitsIsEquationFive() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int[] t = random.ints(ChainCode.LENGTH, 0, 8).toArray();
            int[] s = random.ints(ChainCode.LENGTH, 0, 8).toArray();
            double expected = IntStream.range(0, t.length)
                    .mapToDouble(r -> (4.0 - Math.abs(4 - Math.abs(t[r] - s[r]))) / t.length)
                    .sum();
            assertThat(ChainCode.of(t)
                            .distance(ChainCode.of(s).first(), ChainCode.of(s).second()))
                    .isEqualTo(expected);
        }
    }

    @Test
    void hmmKnowsTheOrderOfDirections() {
        Hmm downThenRight = HmmEstimate.of(List.of(segments(0, 0, 0, 1, 1, 1), segments(0, 0, .1, 1, .8, 1)));
        List<Trace.Segment> alike = segments(0, 0, 0, 1, .9, 1.1);

        assertThat(downThenRight.logProb(alike)).isGreaterThan(downThenRight.logProb(segments(0, 0, 1, 0, 1, 1)) + 3);
        assertThat(downThenRight.align(alike)).containsExactly(2 * Hmm.LENGTHS + 2, 4 * Hmm.LENGTHS + 2);
    }

    @Test
    void highestRankAndBordaCountDisagreeAboutASymbolThatOneClassifierLoves() {
        List<RuleBase.Verdict> verdicts = List.of(verdict("a", 0, 9), verdict("b", 1, 1), verdict("c", 5, 0));
        GarainModel.Decisions decisions = Script.LATIN.model().decisions();

        assertThat(Fusion.HIGHEST_RANK.rank(verdicts, decisions))
                .extracting(Fusion.Choice::symbol)
                .containsExactly("c", "a", "b");
        assertThat(Fusion.BORDA_COUNT.rank(verdicts, decisions))
                .extracting(Fusion.Choice::symbol)
                .containsExactly("b", "c", "a");
    }

    private static RuleBase.Verdict verdict(String symbol, int first, int second) {
        Rule rule = Rule.learn(symbol, List.of(new Shape(Trace.ofGlyph(three(0)))), Rule.Source.ALONE, 1)
                .get(0);
        return new RuleBase.Verdict(rule, 0, first, 0, second, 0);
    }

    @Test
    void readsADevanagariLetterOnlyInThatScript() {
        Ink ta = Ink.of(
                Stroke.of(0, 0, 1, 0), Stroke.of(.75, 0, .75, 1), Stroke.of(.75, .4, .2, .4, .1, .55, .15, .8, .35, 1));

        assertThat(Latex.write(new DevanagariEngine().recognize(ta).best().layout()))
                .isEqualTo("\\text{त}");
        assertThat(Latex.write(new GarainEngine().recognize(ta).best().layout()))
                .isASCII();
    }

    @Test
    void numeralIsAddedFromSamples() {
        Profile profile = Profile.empty()
                .with("\\teen", three(0))
                .with("\\teen", three(.1))
                .with("\\teen", three(-.1));
        List<Stroke> strokes = new ArrayList<>(Sketches.onePlusSeven().strokes());
        strokes.set(3, three(.05).strokes().get(0).map(point -> new Point(point.x() + 1.9, point.y())));
        Recognizer engine = new DevanagariEngine();

        Sketches.assertReads(
                engine.recognize(new Ink(strokes), Hints.NONE.withProfile(profile))
                        .best()
                        .layout(),
                "1+\\teen");
        assertThat(Latex.write(engine.recognize(new Ink(strokes)).best().layout()))
                .doesNotContain("teen");
    }
}
