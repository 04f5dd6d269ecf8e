package org.texnib.ui.internal.typeset;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.DefaultTeXFontParser;
import org.scilab.forge.jlatexmath.ParseException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** JLaTeXMath in this process. It starts AWT. */
public final class LocalTypesetter implements Typesetter {
    static final int MOST_PIXELS = 4_000_000;

    private static final int LONGEST_LATEX = 60_000;
    private static final Pattern COMMAND = Pattern.compile("\\\\(?:([A-Za-z]+)|.)");

    /** These read files and addresses, or change JLaTeXMath for every later formula. */
    private static final Pattern UNSAFE = Pattern.compile(
            "includegraphics|(re)?new(command|environment)|DeclareMath.*|magnification|definecolor|jlm.*|make.*");

    private final Map<String, Boolean> known = new HashMap<>();

    @Override
    public Optional<Picture> typeset(String latex) {
        if (latex.length() > LONGEST_LATEX) {
            return Optional.empty();
        }
        // Registering fonts with the desktop is of no use to an off-screen picture.
        DefaultTeXFontParser.registerFonts(false);
        try {
            return paint(
                    new TeXFormula(withKnownCommands(latex)).createTeXIcon(TeXConstants.STYLE_DISPLAY, Picture.EM));
        } catch (RuntimeException | StackOverflowError halfTyped) {
            // JLaTeXMath meets unfinished LaTeX with all kinds of unchecked exceptions.
            return Optional.empty();
        }
    }

    private static Optional<Picture> paint(TeXIcon icon) {
        // Italic letters overhang their boxes.
        icon.setInsets(new Insets(Picture.EM / 16, Picture.EM / 8, Picture.EM / 16, Picture.EM / 8), true);
        int width = icon.getIconWidth();
        int height = icon.getIconHeight();
        if (width < 1 || height < 1 || (long) width * height > MOST_PIXELS) {
            return Optional.empty();
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        try {
            icon.setForeground(new Color(Picture.colourOf(Picture.NO_TAG)));
            icon.paintIcon(null, graphics, 0, 0);
        } finally {
            graphics.dispose();
        }
        return Optional.of(
                new Picture(width, height, ((DataBufferInt) image.getRaster().getDataBuffer()).getData()));
    }

    /** A macro that JLaTeXMath lacks, such as one that the user taught, is shown by its name. */
    private String withKnownCommands(String latex) {
        return COMMAND.matcher(latex).replaceAll(command -> {
            String name = command.group(1);
            boolean kept = name == null || known.computeIfAbsent(name, LocalTypesetter::isKnown);
            return Matcher.quoteReplacement(kept ? command.group() : "{\\mathtt{" + name + "}}");
        });
    }

    static boolean isKnown(String name) {
        if (UNSAFE.matcher(name).matches()) {
            return false;
        }
        try {
            new TeXFormula("\\" + name + "{x}{x}");
            return true;
        } catch (ParseException refusal) {
            // The closing half of a pair is known only after its opening half.
            return name.equals("right")
                    || name.equals("end")
                    || !String.valueOf(refusal.getMessage()).contains("Unknown symbol or command");
        } catch (RuntimeException wrongArguments) {
            return true;
        }
    }
}
