package org.texnib.evaluation.image;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import org.texnib.latex.internal.writer.PreviewSpelling;

/** Draws LaTeX with JLaTeXMath, black on white, in display style. */
public final class Typesetter {
    /** These read files, repeat without bound, or change how every later formula is drawn. */
    private static final Pattern REFUSED =
            Pattern.compile("\\\\(includegraphics|(re)?new(command|environment)|jlm[A-Za-z]*"
                    + "|Declare[A-Za-z]+|magnification|definecolor|fatalIfCmdConflict|makeatletter|[rR]oman|hdotsfor"
                    + "|multicolumn)(?![A-Za-z])|\\*\\s*\\{\\d{3}|at\\*?}\\s*\\{\\d{3}");

    private static final int MOST_CHARACTERS = 20_000;
    private static final long MOST_PIXELS = 2_000_000;

    /** Glyphs reach out of their boxes by less than this share of an em. */
    private static final double MARGIN = 0.15;

    private Typesetter() {}

    /** A grey image. One thread draws at a time, since JLaTeXMath keeps its state in static fields. */
    public static synchronized BufferedImage draw(String latex, double pixelsPerEm) throws TypesetException {
        Matcher refused = REFUSED.matcher(latex);
        if (refused.find()) {
            throw new TypesetException(refused.group() + " is not allowed in a formula that is drawn");
        }
        if (latex.length() > MOST_CHARACTERS) {
            throw new TypesetException("the formula has more than the limit of " + MOST_CHARACTERS + " characters");
        }
        if (!isBalanced(latex)) {
            throw new TypesetException("its braces do not match");
        }
        try {
            TeXIcon icon = new TeXFormula(PreviewSpelling.of(latex))
                    .createTeXIcon(TeXConstants.STYLE_DISPLAY, (float) pixelsPerEm);
            return paint(icon, (int) Math.ceil(MARGIN * pixelsPerEm));
        } catch (StackOverflowError e) {
            throw new TypesetException("the formula is nested too deeply");
        } catch (LinkageError | InternalError e) {
            throw new TypesetException("this Java cannot draw text; on Debian, install fontconfig and default-jre");
        } catch (RuntimeException e) {
            // JLaTeXMath reports bad input by many kinds of exception, some of them without a message.
            throw new TypesetException(
                    e.getMessage() == null
                            ? "JLaTeXMath cannot read it"
                            : String.join(" ", e.getMessage().lines().toList()));
        }
    }

    /** The bytes of a PNG file. */
    public static byte[] png(BufferedImage image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }

    /** JLaTeXMath would close an open brace silently. */
    private static boolean isBalanced(String latex) {
        int depth = 0;
        for (char character : latex.replaceAll("\\\\.", "").toCharArray()) {
            depth += character == '{' ? 1 : character == '}' ? -1 : 0;
            if (depth < 0) {
                return false;
            }
        }
        return depth == 0;
    }

    private static BufferedImage paint(TeXIcon icon, int margin) throws TypesetException {
        icon.setInsets(new Insets(0, 0, 0, 0), true);
        long width = Math.max(1, icon.getIconWidth()) + 2L * margin;
        long height = Math.max(1, icon.getIconHeight()) + 2L * margin;
        if ((double) width * height > MOST_PIXELS) {
            throw new TypesetException("its image has more than the limit of " + MOST_PIXELS + " pixels");
        }
        BufferedImage image = new BufferedImage((int) width, (int) height, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            icon.setForeground(Color.BLACK);
            icon.paintIcon(null, graphics, margin, margin);
        } finally {
            graphics.dispose();
        }
        return image;
    }
}
