package org.texnib.latex.internal.reader;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Placeholders;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.source.Token;

/**
 * The font in which a part of a formula is read.
 *
 * @param macro the typed macro that chose it; empty if none did
 */
record Font(Style style, boolean bold, String macro) {
    static final Font PLAIN = new Font(Style.PLAIN, false, "");

    /** Commands that hold until their group ends, with what they do in mathematics and in text. */
    private static final Map<String, List<Style>> DECLARATIONS = Map.ofEntries(
            Map.entry("\\rm", List.of(Style.UPRIGHT, Style.TEXT)),
            Map.entry("\\bf", List.of(Style.BOLD, Style.TEXT_BOLD)),
            Map.entry("\\it", List.of(Style.ITALIC, Style.TEXT_ITALIC)),
            Map.entry("\\sf", List.of(Style.SANS, Style.TEXT_SANS)),
            Map.entry("\\tt", List.of(Style.TYPEWRITER, Style.TEXT_TYPEWRITER)),
            Map.entry("\\sc", List.of(Style.UPRIGHT, Style.SMALL_CAPITALS)),
            Map.entry("\\cal", List.of(Style.CALLIGRAPHIC, Style.TEXT)),
            Map.entry("\\mit", List.of(Style.PLAIN, Style.TEXT)),
            Map.entry("\\normalfont", List.of(Style.PLAIN, Style.TEXT)),
            Map.entry("\\upshape", List.of(Style.PLAIN, Style.TEXT)),
            Map.entry("\\bfseries", List.of(Style.PLAIN, Style.TEXT_BOLD)),
            Map.entry("\\itshape", List.of(Style.PLAIN, Style.TEXT_ITALIC)),
            Map.entry("\\boldmath", List.of(Style.BOLD_ITALIC, Style.BOLD_ITALIC)));

    Font with(Style other, Token command) {
        return other == Style.BOLD_ITALIC
                ? new Font(style, true, command.macro())
                : new Font(other, bold, command.macro());
    }

    /** The font after the token, if that is a declaration. */
    Optional<Font> after(Token token) {
        return Optional.ofNullable(DECLARATIONS.get(token.text()))
                .map(styles -> with(styles.get(style.isText() ? 1 : 0), token));
    }

    /** The symbol in this font. */
    String set(String name) {
        if (bold && style == Style.UPRIGHT && Style.BOLD.changes(name)) {
            return new Atom(name, Style.BOLD).symbol();
        }
        String styled = style.changes(name) || Placeholders.index(name) >= 0 ? new Atom(name, style).symbol() : name;
        return bold && Style.BOLD_ITALIC.changes(name) ? new Atom(styled, Style.BOLD_ITALIC).symbol() : styled;
    }

    /** Whether these letters in a row are one word. {@code \mathbf{Ax}} is a product, and {@code \mathrm{dx}} too. */
    boolean formsWord(String letters) {
        return letters.length() > 1
                && switch (style) {
                    case UPRIGHT -> !letters.matches("d[a-z]");
                    case ITALIC, SANS, TYPEWRITER -> true;
                    case BOLD, FRAKTUR -> letters.matches(".*[a-z]{2}.*") && letters.length() > 2;
                    default -> false;
                };
    }
}
