package org.texnib.ui.internal.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.junit.jupiter.api.Test;
import org.texnib.ui.internal.typeset.LocalTypesetter;
import org.texnib.ui.internal.typeset.Picture;
import org.texnib.ui.internal.typeset.Typesetter;

class PixelsTest {
    private final Typesetter typesetter = new LocalTypesetter();

    @Test
    void aDenseScreenGetsMoreDetailNotLargerPixels() {
        Picture picture = typesetter.typeset("\\frac{x}{y}").orElseThrow();
        Pixels pixels = (width, height) -> picture.reduced(width, height, tag -> 0);
        ImageData usual = pixels.sized(20, 50).getImageData(100);
        ImageData dense = pixels.sized(20, 50).getImageData(200);
        assertThat(List.of(dense.width, dense.height)).containsExactly(40, 100);
        assertThat(solidShare(dense)).isGreaterThan(1.5 * solidShare(usual));
    }

    /** Of the pixels that have ink, those that are all ink: blur has few. */
    private static double solidShare(ImageData data) {
        int[] inked = IntStream.range(0, data.alphaData.length)
                .map(i -> data.alphaData[i] & 0xFF)
                .filter(alpha -> alpha > 0)
                .toArray();
        return Arrays.stream(inked).filter(alpha -> alpha > 230).count() / (double) inked.length;
    }
}
