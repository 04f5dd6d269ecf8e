package org.texnib.recognition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.recognition.Handwriting.written;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.classifier.Glyph;
import org.texnib.recognition.internal.classifier.Hand;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.internal.classifier.Taught;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.teaching.Profile;

class LearningTest {
    private final Recognizer recognizer = Recognizer.standard();

    @Test
    void anAcceptedNameBecomesLikelier() {
        Profile profile = accept(Profile.empty(), written("2+a=3").ink(), List.of(0), "z");
        Ink other = written("b-2").ink();

        assertThat(lead(other, profile, "b - z", "b - 2"))
                .isGreaterThan(lead(other, Profile.empty(), "b - z", "b - 2") + 2);
    }

    @Test
    void sizeTellsTheCaseOfALetter() {
        Profile profile = accept(Profile.empty(), written("x+2=b").ink(), List.of(0, 1), "x");
        profile = accept(profile, capital().then("+2=b").ink(), List.of(0, 1), "X");
        Hand hand = hand(profile);
        Glyph small = glyph(written("x").ink());
        Glyph large = glyph(capital().ink());

        assertThat(hand.logRatio(small, symbol("x"))).isGreaterThan(hand.logRatio(small, symbol("X")) + 1);
        assertThat(hand.logRatio(large, symbol("X"))).isGreaterThan(hand.logRatio(large, symbol("x")) + 1);
    }

    @Test
    void aCapitalDoesNotTakeOverTheTimesSign() {
        Profile profile = accept(Profile.empty(), capital().then("+2=b").ink(), List.of(0, 1), "X");
        Ink product = written("2").then("x", -1.5, 1).then("3").ink();

        assertThat(read(product, profile)).isEqualTo("2 \\times 3");
    }

    @Test
    void aMistakeIsOutvoted() {
        Profile mistaken = accept(Profile.empty(), written("b+2=3").ink(), List.of(0), "h");
        Profile profile = mistaken;
        for (String text : List.of("b=2", "b-a=0", "b+x=3")) {
            profile = accept(profile, written(text).ink(), List.of(0), "b");
        }
        Glyph b = glyph(written("b").ink());

        assertThat(hand(profile).logRatio(b, symbol("h")))
                .isLessThan(hand(mistaken).logRatio(b, symbol("h")) + 1e-9);
        assertThat(hand(profile).logRatio(b, symbol("h")))
                .isLessThan(hand(profile).logRatio(b, symbol("b")) - 3);
        assertThat(read(written("b+2=3").ink(), profile)).isEqualTo("b + 2 = 3");
    }

    @Test
    void undoingLeavesNoTrace() {
        Ink ink = written("2+a=3").ink();
        Profile profile = accept(Profile.empty(), ink, List.of(0), "z");
        Recognition learnt = recognizer.recognize(ink, Hints.NONE.withProfile(profile));

        assertThat(recognizer.recognize(ink, Hints.NONE.withProfile(profile.withoutFormula(ink))))
                .isEqualTo(recognizer.recognize(ink))
                .isNotEqualTo(learnt);
    }

    @Test
    void aCorrectionInOneLineHelpsAnother() {
        Handwriting page = written("2+a=3");
        int first = page.ink().strokes().size();
        Ink ink = page.at('2', 0, 30, 1, 1)
                .at('+', 8.5, 30, 1, 1)
                .at('b', 17, 30, 1, 1)
                .ink();
        Hints hints = Hints.NONE.withReadings(16);
        Hints told = hints.withCorrections(List.of(new Correction.Label(List.of(0), "z")));

        assertThat(lead(
                        recognizer
                                .recognizePage(ink, told)
                                .lineOf(first)
                                .orElseThrow()
                                .recognition(),
                        "z + b",
                        "2 + b"))
                .isGreaterThan(2
                        + lead(
                                recognizer
                                        .recognizePage(ink, hints)
                                        .lineOf(first)
                                        .orElseThrow()
                                        .recognition(),
                                "z + b",
                                "2 + b"));
    }

    private static Handwriting capital() {
        return new Handwriting().at('x', 0, -7, 1.4, 1.7);
    }

    private Profile accept(Profile profile, Ink ink, List<Integer> strokes, String symbol) {
        Hints told = Hints.NONE.withCorrections(List.of(new Correction.Label(strokes, symbol)));
        Layout layout = recognizer.recognize(ink, told).best().layout();
        return profile.withFormula(ink, layout);
    }

    private String read(Ink ink, Profile profile) {
        return Latex.write(recognizer
                .recognize(ink, Hints.NONE.withProfile(profile))
                .best()
                .layout());
    }

    private double lead(Ink ink, Profile profile, String one, String other) {
        return lead(recognizer.recognize(ink, Hints.NONE.withProfile(profile).withReadings(100)), one, other);
    }

    private static double lead(Recognition recognition, String one, String other) {
        return logProb(recognition, one) - logProb(recognition, other);
    }

    private static double logProb(Recognition recognition, String latex) {
        return recognition.readings().stream()
                .filter(reading -> Latex.write(reading.layout()).equals(latex))
                .mapToDouble(Reading::logProb)
                .findFirst()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private static Hand hand(Profile profile) {
        return Taught.of(profile, SymbolClassifier.standard()).hand();
    }

    private static Glyph glyph(Ink ink) {
        return new Glyph(
                SymbolClassifier.standard().look(ink),
                ink.box(),
                Glyph.unit(written("x+2=b").ink()));
    }

    private static Symbol symbol(String latex) {
        return Symbols.standard().find(latex).orElseThrow();
    }
}
