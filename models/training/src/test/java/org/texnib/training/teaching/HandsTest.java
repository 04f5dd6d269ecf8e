package org.texnib.training.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.teaching.Profile;
import org.texnib.training.classifier.Unseen;
import org.texnib.training.glyphs.Glyph;

class HandsTest {
    @Test
    void oneWritersLabelsBecomeSymbolsOfTheTable() {
        assertThat(List.of("A_cap", "Sigma_up", "alpha", "dot", "lbrace", "colon", "slash", "|"))
                .map(label -> Profile.symbolFor(Hands.latexOf(label)))
                .containsExactly("A", "\\Sigma", "\\alpha", "\\cdot", "\\{", ":", "/", "|");
    }

    @Test
    void unseenSymbolsAreOutsideTheTableAndNotTunedOn() {
        assertThat(Unseen.REPORT).noneMatch(Profile::isBuiltIn).doesNotContainAnyElementsOf(Unseen.TUNING);
        assertThat(Unseen.TUNING).noneMatch(Profile::isBuiltIn);
    }

    @Test
    void substitutedGlyphTakesThePlaceAndTheTruthFollows() {
        Layout truth =
                Layout.row(List.of(new Layout("a", List.of(0), Map.of()), new Layout("1", List.of(1), Map.of())));
        Sample sample = new Sample("a1", Ink.of(Stroke.of(10, 10, 20, 20), Stroke.of(30, 0, 30, 20)), truth);
        Glyph cross = new Glyph("x", Ink.of(Stroke.of(0, 0, 255, 255), Stroke.of(255, 0, 0, 255)), "", "");

        Sample changed = Substitution.in(sample, node -> Optional.of(cross).filter(glyph -> "a".equals(node.symbol())));

        assertThat(changed.truth())
                .isEqualTo(Layout.row(
                        List.of(new Layout("x", List.of(0, 1), Map.of()), new Layout("1", List.of(2), Map.of()))));
        assertThat(changed.ink().select(List.of(0, 1)).box()).isEqualTo(new Box(10, 10, 20, 20));
    }
}
