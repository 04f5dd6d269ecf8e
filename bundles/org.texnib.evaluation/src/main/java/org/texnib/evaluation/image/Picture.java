package org.texnib.evaluation.image;

import java.awt.image.BufferedImage;

/** The darkness of each pixel, from 0 for paper to 255, with the two derivatives by which pixels are matched. */
final class Picture {
    /** In pixels. The paper tunes this and does not give it. */
    private static final double SIGMA = 2;

    private static final int RADIUS = 6;

    /** A sharp edge then has a derivative of about 200, and a window's sum of squares fits an int. */
    private static final double GAIN = 4;

    private final int[][] darkness;
    private final int[][] across;
    private final int[][] down;

    Picture(int[][] darkness) {
        this.darkness = darkness;
        double[] smooth = new double[2 * RADIUS + 1];
        double[] slope = new double[smooth.length];
        for (int k = -RADIUS; k <= RADIUS; k++) {
            smooth[k + RADIUS] = StrictMath.exp(-k * k / (2 * SIGMA * SIGMA)) / (SIGMA * Math.sqrt(2 * Math.PI));
            slope[k + RADIUS] = GAIN * k / (SIGMA * SIGMA) * smooth[k + RADIUS];
        }
        across = filtered(slope, smooth);
        down = filtered(smooth, slope);
    }

    /** The ink of a grey image, with just the margin into which its derivatives reach. */
    static Picture cropped(BufferedImage image) {
        int width = image.getWidth();
        int[] grey = image.getRaster().getSamples(0, 0, width, image.getHeight(), 0, (int[]) null);
        int left = width;
        int right = -1;
        int top = image.getHeight();
        int bottom = -1;
        for (int i = 0; i < grey.length; i++) {
            if (grey[i] < 255) {
                left = Math.min(left, i % width);
                right = Math.max(right, i % width);
                top = Math.min(top, i / width);
                bottom = i / width;
            }
        }
        int[][] darkness =
                new int[Math.max(0, bottom - top + 1) + 2 * RADIUS][Math.max(0, right - left + 1) + 2 * RADIUS];
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                darkness[y - top + RADIUS][x - left + RADIUS] = 255 - grey[y * width + x];
            }
        }
        return new Picture(darkness);
    }

    int width() {
        return darkness[0].length;
    }

    int height() {
        return darkness.length;
    }

    int[][] darkness() {
        return darkness;
    }

    int[][] across() {
        return across;
    }

    int[][] down() {
        return down;
    }

    private int[][] filtered(double[] inX, double[] inY) {
        double[][] half = new double[height()][width()];
        int[][] result = new int[height()][width()];
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width(); x++) {
                for (int from = Math.max(0, x - RADIUS); from <= Math.min(width() - 1, x + RADIUS); from++) {
                    half[y][x] += inX[from - x + RADIUS] * darkness[y][from];
                }
            }
        }
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width(); x++) {
                double sum = 0;
                for (int from = Math.max(0, y - RADIUS); from <= Math.min(height() - 1, y + RADIUS); from++) {
                    sum += inY[from - y + RADIUS] * half[from][x];
                }
                result[y][x] = (int) Math.rint(sum);
            }
        }
        return result;
    }
}
