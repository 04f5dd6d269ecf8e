package org.texnib.evaluation.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImegeTest {
    @Test
    void thePapersCountsGiveThePapersError() {
        assertThat(Imege.error(1489.0 / 2197, 1429.0 / 2338)).isCloseTo(35.73, within(0.01));
    }

    @Test
    void thePapersExampleComesCloseAndShowsWhatDiffers() throws TypesetException {
        Imege imege = Imege.of("x^2+1^3", "x2+1");

        assertThat(imege.error()).isCloseTo(35.73, within(10.0));
        BufferedImage picture = imege.differences();
        int[] pixels = picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
        assertThat(Arrays.stream(pixels).distinct()).contains(Color.RED.getRGB(), Color.BLACK.getRGB());
    }

    @ParameterizedTest
    @CsvSource({"x_1^2, x^{2}_{1}", "\\frac{a}{b}, {a \\over b}", "\\left(x+1\\right)^2, (x+1)^2"})
    void twoSpellingsHaveNoError(String one, String other) throws TypesetException {
        assertThat(Imege.of(one, other).error()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"(y+1)^2, (y+1^2)", "x., x"})
    void smallDifferenceShows(String one, String other) throws TypesetException {
        assertThat(Imege.of(one, other).error()).isPositive();
    }

    @Test
    void blankAnswerIsWhollyWrong() throws TypesetException {
        assertThat(Imege.of("x", "").error()).isEqualTo(100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\\nosuch", "x^{2", "\\includegraphics{a.png}", "\\newcommand{\\a}{\\a}\\a", "\\rule{90cm}{90cm}"
            })
    void whatCannotBeDrawnIsRefused(String latex) {
        assertThatThrownBy(() -> Imege.of("x", latex))
                .isInstanceOf(TypesetException.class)
                .hasMessageStartingWith("the second formula cannot be drawn: ");
    }

    @Test
    void otsuSplitsBetweenTheTwoHeaps() {
        assertThat(Bidm.otsu(new long[] {8, 7, 2, 6, 9, 4})).isEqualTo(2);
    }

    @Test
    void runningSumsGiveExactlyWhatThePapersLoopsGive() {
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            Picture test = noise(random);
            Picture reference = noise(random);
            int[][] map = DistortionMap.of(test, reference, 2, 5);
            for (int y = 0; y < test.height(); y++) {
                for (int x = 0; x < test.width(); x++) {
                    assertThat(map[y][x]).isEqualTo(least(test, reference, x, y));
                }
            }
        }
    }

    private static Picture noise(Random random) {
        int width = 1 + random.nextInt(20);
        return new Picture(Stream.generate(() -> random.ints(width, 0, 256).toArray())
                .limit(1 + random.nextInt(12))
                .toArray(int[][]::new));
    }

    private static int least(Picture test, Picture reference, int x, int y) {
        int centreX = x * reference.width() / test.width();
        int centreY = y * reference.height() / test.height();
        int least = Integer.MAX_VALUE;
        for (int v = Math.max(0, centreY - 2); v <= Math.min(reference.height() - 1, centreY + 2); v++) {
            for (int u = Math.max(0, centreX - 2); u <= Math.min(reference.width() - 1, centreX + 2); u++) {
                int sum = 0;
                for (int i = 0; i < 25; i++) {
                    int m = i % 5 - 2;
                    int n = i / 5 - 2;
                    int across = at(test.across(), x + m, y + n) - at(reference.across(), u + m, v + n);
                    int down = at(test.down(), x + m, y + n) - at(reference.down(), u + m, v + n);
                    sum += across * across + down * down;
                }
                least = Math.min(least, sum);
            }
        }
        return least;
    }

    private static int at(int[][] values, int x, int y) {
        return y < 0 || y >= values.length || x < 0 || x >= values[y].length ? 0 : values[y][x];
    }
}
