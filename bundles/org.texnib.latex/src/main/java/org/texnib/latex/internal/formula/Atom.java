package org.texnib.latex.internal.formula;

import java.util.Optional;
import java.util.regex.Pattern;
import org.texnib.latex.internal.source.Tokens;

/**
 * A layout's symbol, taken apart.
 *
 * @param base a symbol, or the characters of a word; text keeps its spaces
 */
public record Atom(String base, Style style) {
    private static final Pattern SPACES = Pattern.compile("\\\\[,;:! ]|[\\s~]");

    /** Whatever is not one font command with its argument is a plain base. */
    public static Atom of(String symbol) {
        int brace = symbol.endsWith("}") ? symbol.indexOf('{') : -1;
        Optional<Style> style = brace > 0 ? Style.of(symbol.substring(0, brace)) : Optional.empty();
        if (style.isPresent() && brace + 2 < symbol.length()) {
            Tokens tokens = new Tokens(symbol);
            tokens.moveTo(brace);
            String base = tokens.argument();
            if (brace + base.length() + 2 == symbol.length()) {
                return new Atom(base, style.get());
            }
        }
        return new Atom(symbol, Style.PLAIN);
    }

    public String symbol() {
        return style == Style.PLAIN ? base : style.command() + "{" + base + "}";
    }

    /** The base without its spaces. */
    public String letters() {
        return style == Style.PLAIN || base.length() == 1
                ? base
                : SPACES.matcher(base).replaceAll("");
    }

    /** Whether it is several characters in a font. */
    public boolean isWord() {
        return style != Style.PLAIN
                && (style.isText() || base.charAt(0) != '\\')
                && letters().length() > 1;
    }

    /** Whether it is text with a space beside it, and so part of a sentence. */
    public boolean isProse() {
        return style.isText() && (base.startsWith(" ") || base.endsWith(" "));
    }
}
