package org.texnib.evaluation.image;

import java.awt.Color;
import java.awt.image.BufferedImage;

/** The image-based error between two formulae (section 3.3), at 600 dpi with w = 40 and c = 27. */
public final class Imege {
    /** Type of 10 points at 600 dpi. */
    private static final double PIXELS_PER_EM = 10 * 600 / 72.27;

    private static final int GAP = 24;

    private final Bidm recall;
    private final Bidm precision;

    private Imege(Picture truth, Picture answer) {
        recall = new Bidm(truth, answer);
        precision = new Bidm(answer, truth);
    }

    /** Compares two LaTeX formulae. */
    public static Imege of(String truth, String answer) throws TypesetException {
        return new Imege(picture(truth, "first"), picture(answer, "second"));
    }

    private static Picture picture(String latex, String which) throws TypesetException {
        try {
            return Picture.cropped(Typesetter.draw(latex, PIXELS_PER_EM));
        } catch (TypesetException e) {
            throw new TypesetException("the " + which + " formula cannot be drawn: " + e.getMessage());
        }
    }

    /** From 0, for formulae that look the same, to 100. */
    public double error() {
        if (precision.share().isEmpty() && recall.share().isEmpty()) {
            return 0;
        }
        return error(precision.share().orElse(0), recall.share().orElse(0));
    }

    static double error(double precision, double recall) {
        return precision + recall == 0 ? 100 : 100 * (1 - 2 * precision * recall / (precision + recall));
    }

    /** The first formula above the second, each red where the other has no match for it. */
    public BufferedImage differences() {
        Picture upper = recall.picture();
        Picture lower = precision.picture();
        BufferedImage image = new BufferedImage(
                Math.max(upper.width(), lower.width()) + 2 * GAP,
                upper.height() + lower.height() + 3 * GAP,
                BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, Color.WHITE.getRGB());
            }
        }
        paint(recall, image, GAP);
        paint(precision, image, upper.height() + 2 * GAP);
        return image;
    }

    private static void paint(Bidm match, BufferedImage image, int top) {
        int[][] darkness = match.picture().darkness();
        for (int y = 0; y < darkness.length; y++) {
            for (int x = 0; x < darkness[y].length; x++) {
                int light = 255 - darkness[y][x];
                image.setRGB(GAP + x, top + y, new Color(match.isWrong(x, y) ? 255 : light, light, light).getRGB());
            }
        }
    }
}
