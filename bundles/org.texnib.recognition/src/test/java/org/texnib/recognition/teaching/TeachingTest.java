package org.texnib.recognition.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.recognition.internal.classifier.Drawings.BOXTIMES;
import static org.texnib.recognition.internal.classifier.Drawings.EQUALS;
import static org.texnib.recognition.internal.classifier.Drawings.FOUR;
import static org.texnib.recognition.internal.classifier.Drawings.HOURGLASS;
import static org.texnib.recognition.internal.classifier.Drawings.OPLUS;
import static org.texnib.recognition.internal.classifier.Drawings.PLUS;
import static org.texnib.recognition.internal.classifier.Drawings.SEVEN;
import static org.texnib.recognition.internal.classifier.Drawings.row;
import static org.texnib.recognition.internal.classifier.Drawings.shaky;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;

/** Teaching through the whole recogniser, with the shipped models. */
class TeachingTest {
    @Test
    void threeSamplesAddASymbol() {
        Ink ink = row(FOUR, BOXTIMES, SEVEN);
        assertThat(latexOf(ink, Profile.empty())).doesNotContain("\\crossed");
        assertThat(latexOf(ink, taught("\\crossed", BOXTIMES))).isEqualTo("4\\crossed7");
    }

    @Test
    void newSymbolMayLookLikeSeveralKnownOnes() {
        Ink plusEquals = row(PLUS, EQUALS);
        assertThat(latexOf(row(FOUR, plusEquals, SEVEN), taught("\\pluseq", plusEquals)))
                .isEqualTo("4\\pluseq7");
    }

    @Test
    void sampleThatLooksLikeSeveralSymbolsSwallowsNoOtherNeighbours() {
        Profile profile = taught("\\pluseq", row(PLUS, EQUALS));
        assertThat(latexOf(row(FOUR, SEVEN, PLUS, SEVEN, FOUR, EQUALS, FOUR), profile))
                .isEqualTo("47+74=4");
    }

    @Test
    void macroMayTakeOverTheDrawingOfAKnownSymbol() {
        assertThat(latexOf(row(FOUR, OPLUS, SEVEN), taught("\\xor", OPLUS))).isEqualTo("4\\xor7");
    }

    @Test
    void newSymbolLeavesItsLookAlikesAlone() {
        Ink ink = row(FOUR, OPLUS, SEVEN, EQUALS, FOUR, PLUS, SEVEN);
        assertThat(latexOf(ink, taught("\\crossed", BOXTIMES))).isEqualTo("4\\oplus7=4+7");
    }

    @Test
    void knownSymbolIsLearntInAFormThatNoOneElseWrites() {
        Ink ink = row(FOUR, PLUS, HOURGLASS);
        Profile profile = taught("7", HOURGLASS);
        assertThat(latexOf(ink, Profile.empty())).doesNotContain("7");
        assertThat(latexOf(ink, profile)).isEqualTo("4+7");
        assertThat(latexOf(row(FOUR, PLUS, SEVEN), profile)).isEqualTo("4+7");
        assertThat(latexOf(ink, profile.without("7"))).doesNotContain("7");
    }

    @Test
    void knownSymbolIsLearntInAFormThatFallsApart() {
        Ink plusEquals = row(PLUS, EQUALS);
        assertThat(latexOf(row(FOUR, plusEquals, SEVEN), taught("\\triangleq", plusEquals)))
                .isEqualTo("4\\triangleq7");
    }

    @Test
    void samplesOfMinusNeitherSplitEqualsNorTakeADot() {
        Profile profile = taught("-", Ink.of(Stroke.of(0, 0, 30, 0)));
        Ink dot = Ink.of(Stroke.of(0, 31, 1, 31));
        assertThat(latexOf(row(FOUR, dot, SEVEN, EQUALS, FOUR), profile)).isEqualTo("4.7=4");
    }

    @Test
    void correctionOverrulesALesson() {
        Hints hints = Hints.NONE
                .withProfile(taught("\\xor", OPLUS))
                .withCorrections(List.of(new Correction.Label(List.of(0, 1, 2), "\\oplus")));
        assertThat(Recognizer.standard().recognize(OPLUS, hints).best().layout().symbol())
                .isEqualTo("\\oplus");
    }

    @Test
    void lastStrokeOfANewSymbolMayComeLate() {
        List<Stroke> strokes = new ArrayList<>(row(FOUR, BOXTIMES, SEVEN).strokes());
        strokes.add(strokes.remove(5));
        assertThat(latexOf(new Ink(strokes), taught("\\crossed", BOXTIMES))).isEqualTo("4\\crossed7");
    }

    private static Profile taught(String symbol, Ink drawing) {
        Profile profile = Profile.empty();
        for (int seed = 1; seed <= Profile.RECOMMENDED_SAMPLES; seed++) {
            profile = profile.with(symbol, shaky(drawing, seed));
        }
        return profile;
    }

    private static String latexOf(Ink ink, Profile profile) {
        Hints hints = Hints.NONE.withProfile(profile);
        return Latex.write(Recognizer.standard().recognize(ink, hints).best().layout())
                .replace(" ", "");
    }
}
