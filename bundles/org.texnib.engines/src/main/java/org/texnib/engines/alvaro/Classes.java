package org.texnib.engines.alvaro;

import java.util.List;

/** CROHME's 101 classes are the table's symbols, but for one: the minus sign and the fraction bar share a class. */
public final class Classes {
    /** L_max of section 7.4: the most strokes of one symbol. */
    public static final int MOST_STROKES = 4;

    private static final String MINUS = "-";
    private static final String BAR = "\\frac";

    private Classes() {}

    public static String of(String symbol) {
        return symbol.equals(BAR) ? MINUS : symbol;
    }

    /** The symbols of a class, between which the grammar decides. */
    static List<String> symbols(String label) {
        return label.equals(MINUS) ? List.of(MINUS, BAR) : List.of(label);
    }
}
