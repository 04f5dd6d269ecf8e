package org.texnib.training.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;

class LegibilityTest {
    @Test
    void aGlyphIsLegibleAsEachSymbolOfItsShapeAndNoOther() {
        Ink zigzag = Ink.of(Stroke.of(0, 0, 10, 0, 0, 10, 10, 10));
        Legibility legibility = new Legibility();
        assertThat(legibility.holds("z", zigzag)).isTrue();
        assertThat(legibility.holds("Z", zigzag)).isTrue();
        assertThat(legibility.holds("2", zigzag)).isFalse();
    }
}
