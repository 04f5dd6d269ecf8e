package org.texnib.latex.internal.formula;

/** The symbols that stand for a macro's arguments when its body is read as a pattern. */
public final class Placeholders {
    private static final String PREFIX = "\\texnibArgument";

    private Placeholders() {}

    public static String of(int index) {
        return PREFIX + (char) ('A' + index);
    }

    /** Of the argument that the symbol stands for; -1 for any other symbol. */
    public static int index(String symbol) {
        return symbol.length() == PREFIX.length() + 1 && symbol.startsWith(PREFIX)
                ? symbol.charAt(PREFIX.length()) - 'A'
                : -1;
    }
}
