package org.texnib.ui.internal.typeset;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * A typeset formula, larger than any screen shows it, so that it can be reduced sharply to any size and zoom. Its
 * colours are not for show: each is the tag of a symbol, as {@link TaggedLatex} gives them.
 */
public final class Picture {
    /** The font size in pixels. */
    public static final int EM = 64;

    /** The tag of what belongs to no symbol. */
    static final int NO_TAG = -1;

    /** A fainter pixel has lost too much of its colour to rounding. */
    private static final int SOLID = 48;

    private final int width;
    private final int height;
    private final int[] argb;

    Picture(int width, int height, int[] argb) {
        this.width = width;
        this.height = height;
        this.argb = argb;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The columns from left up to right. */
    public record Span(int left, int right) {}

    /** The columns in which these symbols show; all if they do not. */
    public Span spanOf(Set<Integer> tags) {
        int left = width;
        int right = 0;
        for (int i = 0; i < argb.length; i++) {
            if (argb[i] != 0 && tags.contains(tagOf(argb[i]))) {
                left = Math.min(left, i % width);
                right = Math.max(right, i % width + 1);
            }
        }
        return left < right ? new Span(left, right) : new Span(0, width);
    }

    /** The tag of the symbol that shows at a pixel; negative if none does. */
    public int tagAt(int x, int y) {
        return tagOf(argb[y * width + x]);
    }

    /** The tag of the symbol nearest to a pixel, if there is one within an em. */
    int tagNear(int x, int y) {
        int nearest = NO_TAG;
        long least = (long) EM * EM;
        for (int i = 0; i < argb.length; i++) {
            long dx = i % width - x;
            long dy = i / width - y;
            if (dx * dx + dy * dy < least && tagOf(argb[i]) != NO_TAG) {
                least = dx * dx + dy * dy;
                nearest = tagOf(argb[i]);
            }
        }
        return nearest;
    }

    /** The picture at another size as ARGB, row by row, each symbol in the RGB colour that its tag is given. */
    public int[] reduced(int toWidth, int toHeight, IntUnaryOperator colourOfTag) {
        double stepX = width / (double) toWidth;
        double stepY = height / (double) toHeight;
        int[] reduced = new int[toWidth * toHeight];
        for (int y = 0; y < toHeight; y++) {
            for (int x = 0; x < toWidth; x++) {
                reduced[y * toWidth + x] = average(x * stepX, y * stepY, stepX, stepY, colourOfTag);
            }
        }
        return reduced;
    }

    private int average(double left, double top, double across, double down, IntUnaryOperator colourOfTag) {
        double cover = 0;
        int strongest = 0;
        for (int y = (int) top; y < Math.min(height, top + down); y++) {
            double rowShare = Math.min(y + 1, top + down) - Math.max(y, top);
            for (int x = (int) left; x < Math.min(width, left + across); x++) {
                int pixel = argb[y * width + x];
                if (pixel != 0) {
                    cover += (pixel >>> 24) * rowShare * (Math.min(x + 1, left + across) - Math.max(x, left));
                    strongest = pixel >>> 24 > strongest >>> 24 ? pixel : strongest;
                }
            }
        }
        if (cover == 0) {
            return 0;
        }
        // Computer Modern's hairlines would fade on a screen, so partial cover is strengthened.
        double share = Math.min(1, cover / (255 * across * down));
        return (int) (255 * share * (1.5 - share / 2)) << 24 | colourOfTag.applyAsInt(tagOf(strongest));
    }

    /** The RGB colour of a tag: four bits in each channel. The other four absorb the rounding of smoothed edges. */
    public static int colourOf(int tag) {
        int code = tag + 1;
        return (code & 0xF00) << 12 | (code & 0xF0) << 8 | (code & 0xF) << 4 | 0x080808;
    }

    private static int tagOf(int pixel) {
        return pixel >>> 24 < SOLID ? NO_TAG : (pixel >> 12 & 0xF00 | pixel >> 8 & 0xF0 | pixel >> 4 & 0xF) - 1;
    }

    void write(DataOutputStream out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(argb.length * Integer.BYTES);
        bytes.asIntBuffer().put(argb);
        out.writeInt(width);
        out.writeInt(height);
        out.write(bytes.array());
    }

    static Picture read(DataInputStream in) throws IOException {
        int width = in.readInt();
        int height = in.readInt();
        if (width < 1 || height < 1 || (long) width * height > LocalTypesetter.MOST_PIXELS) {
            throw new IOException("Not the size of a picture: " + width + " by " + height);
        }
        int[] argb = new int[width * height];
        byte[] bytes = new byte[argb.length * Integer.BYTES];
        in.readFully(bytes);
        ByteBuffer.wrap(bytes).asIntBuffer().get(argb);
        return new Picture(width, height, argb);
    }
}
