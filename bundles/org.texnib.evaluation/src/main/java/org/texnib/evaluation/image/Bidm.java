package org.texnib.evaluation.image;

import java.util.Arrays;
import java.util.OptionalDouble;

/** The binary image distortion model (figure 1): which inked pixels of one picture have a match in another. */
final class Bidm {
    private static final int WARP = 40;
    private static final int WINDOW = 27;
    private static final int GREYS = 256;

    /**
     * Half of what a missing full stop costs. Where no window differs by more, nothing is wrong. The paper has no such
     * floor, and would stretch the noise of rendering to the full range of greys.
     */
    private static final int NOISE = 1_000_000;

    private final Picture picture;
    private final boolean[][] wrong;

    Bidm(Picture test, Picture reference) {
        picture = test;
        wrong = new boolean[test.height()][test.width()];
        if (Arrays.deepEquals(test.darkness(), reference.darkness())) {
            return;
        }
        int[][] map = DistortionMap.of(test, reference, WARP, WINDOW);
        long most = Arrays.stream(map).flatMapToInt(Arrays::stream).reduce(1, Math::max);
        if (most < NOISE) {
            return;
        }
        long[] histogram = new long[GREYS];
        Arrays.stream(map).flatMapToInt(Arrays::stream).forEach(cost -> histogram[grey(cost, most)]++);
        int threshold = otsu(histogram);
        for (int y = 0; y < map.length; y++) {
            for (int x = 0; x < map[y].length; x++) {
                wrong[y][x] = grey(map[y][x], most) > threshold;
            }
        }
    }

    private static int grey(int cost, long most) {
        return (int) (cost * (GREYS - 1L) / most);
    }

    /** The last grey of the lower class, for the split with the greatest variance between the classes. */
    static int otsu(long[] histogram) {
        double count = 0;
        double sum = 0;
        for (int grey = 0; grey < histogram.length; grey++) {
            count += histogram[grey];
            sum += (double) grey * histogram[grey];
        }
        int best = 0;
        double greatest = 0;
        double lowCount = 0;
        double lowSum = 0;
        for (int grey = 0; grey < histogram.length; grey++) {
            lowCount += histogram[grey];
            lowSum += (double) grey * histogram[grey];
            if (lowCount > 0 && lowCount < count) {
                double gap = lowSum / lowCount - (sum - lowSum) / (count - lowCount);
                double variance = lowCount * (count - lowCount) * gap * gap;
                if (variance > greatest) {
                    greatest = variance;
                    best = grey;
                }
            }
        }
        return best;
    }

    Picture picture() {
        return picture;
    }

    boolean isWrong(int x, int y) {
        return wrong[y][x];
    }

    /** The share of the inked pixels that are matched; none if the picture is blank. */
    OptionalDouble share() {
        int inked = 0;
        int right = 0;
        for (int y = 0; y < wrong.length; y++) {
            for (int x = 0; x < wrong[y].length; x++) {
                if (picture.darkness()[y][x] > 0) {
                    inked++;
                    right += wrong[y][x] ? 0 : 1;
                }
            }
        }
        return inked == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) right / inked);
    }
}
