package org.texnib.evaluation.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The map of the paper's figure 1: for each pixel of a test picture, the least squared difference between the
 * derivatives in its window and those in a window of the reference, within the warp range of where it would lie if
 * the picture were stretched. The loops are turned inside out. For one displacement the windows of all pixels are
 * running sums, so the cost does not depend on the size of the window.
 */
final class DistortionMap {
    /** The pixels, from start to before end, for which a displacement along one axis is in range. */
    private record Span(int shift, int start, int end) {}

    private final Picture test;
    private final Picture reference;
    private final int window;
    private final int[][] least;

    private DistortionMap(Picture test, Picture reference, int window) {
        this.test = test;
        this.reference = reference;
        this.window = window;
        least = new int[test.height()][test.width()];
        Arrays.stream(least).forEach(row -> Arrays.fill(row, Integer.MAX_VALUE));
    }

    /** The map by row and column, for an odd window. Outside a picture its derivatives are zero. */
    static int[][] of(Picture test, Picture reference, int warp, int window) {
        DistortionMap map = new DistortionMap(test, reference, window);
        List<Span> rows = spans(test.height(), reference.height(), warp);
        for (Span columns : spans(test.width(), reference.width(), warp)) {
            map.sweep(columns, rows);
        }
        return map.least;
    }

    private static List<Span> spans(int size, int otherSize, int warp) {
        List<Span> spans = new ArrayList<>();
        for (int shift = Math.min(0, otherSize - size) - warp; shift <= Math.max(0, otherSize - size) + warp; shift++) {
            int start = size;
            int end = 0;
            for (int i = Math.max(0, -shift); i < Math.min(size, otherSize - shift); i++) {
                // The stretched place moves steadily away from i, so those in range are consecutive.
                if (Math.abs(i + shift - (long) i * otherSize / size) <= warp) {
                    start = Math.min(start, i);
                    end = i + 1;
                }
            }
            if (start < end) {
                spans.add(new Span(shift, start, end));
            }
        }
        return spans;
    }

    private void sweep(Span columns, List<Span> allRows) {
        int half = window / 2;
        int first = columns.start() - half;
        int width = columns.end() - columns.start() + 2 * half;
        // Both strips start at index 0, because the JIT vectorises only loops whose arrays share an index.
        int[][] testAcross = strip(test.across(), first, width);
        int[][] testDown = strip(test.down(), first, width);
        int[][] otherAcross = strip(reference.across(), first + columns.shift(), width);
        int[][] otherDown = strip(reference.down(), first + columns.shift(), width);
        int[][] recent = new int[window][width];
        int[] columnSums = new int[width];
        for (Span rows : allRows) {
            Arrays.stream(recent).forEach(row -> Arrays.fill(row, 0));
            Arrays.fill(columnSums, 0);
            for (int y = rows.start() - half; y < rows.end() + half; y++) {
                int[] squares = recent[(y + half) % window];
                int mine = y + half;
                int theirs = y + rows.shift() + half;
                subtract(columnSums, squares);
                setSquares(squares, testAcross[mine], otherAcross[theirs]);
                addSquares(squares, testDown[mine], otherDown[theirs]);
                add(columnSums, squares);
                if (y - half >= rows.start()) {
                    lower(least[y - half], columns.start(), columnSums);
                }
            }
        }
    }

    /** Some columns of a picture, with half a window of zeros above and below. */
    private int[][] strip(int[][] values, int first, int width) {
        int[][] strip = new int[values.length + window - 1][width];
        int from = Math.max(0, first);
        int to = Math.min(values[0].length, first + width);
        for (int y = 0; y < values.length; y++) {
            System.arraycopy(values[y], from, strip[y + window / 2], from - first, to - from);
        }
        return strip;
    }

    private void lower(int[] row, int start, int[] columnSums) {
        int last = window - 1;
        int sum = 0;
        for (int x = 0; x < last; x++) {
            sum += columnSums[x];
        }
        for (int x = last; x < columnSums.length; x++) {
            sum += columnSums[x];
            row[start + x - last] = Math.min(row[start + x - last], sum);
            sum -= columnSums[x - last];
        }
    }

    private static void setSquares(int[] squares, int[] one, int[] other) {
        for (int x = 0; x < squares.length; x++) {
            squares[x] = (one[x] - other[x]) * (one[x] - other[x]);
        }
    }

    private static void addSquares(int[] squares, int[] one, int[] other) {
        for (int x = 0; x < squares.length; x++) {
            squares[x] += (one[x] - other[x]) * (one[x] - other[x]);
        }
    }

    private static void add(int[] sums, int[] values) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] += values[x];
        }
    }

    private static void subtract(int[] sums, int[] values) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] -= values[x];
        }
    }
}
