package org.texnib.engines.internal;

import java.util.List;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.layout.Layout;

/** A recognised symbol that has no place in a layout yet. A fraction bar is still a minus sign. */
public record Written(String symbol, List<Integer> strokes, Box box) {
    /** The class of every horizontal line. */
    public static final String BAR = "-";

    /** A symbol of a labelled layout, as a classifier would give it. */
    public static Written of(Layout node, Ink ink) {
        return new Written(
                classOf(node.symbol()),
                node.strokes(),
                ink.select(node.strokes()).box());
    }

    /** Only the structure around it tells a fraction bar from a minus sign. */
    public static String classOf(String symbol) {
        return "\\frac".equals(symbol) ? BAR : symbol;
    }

    public boolean isBar() {
        return BAR.equals(symbol);
    }

    public Role role() {
        return Symbols.standard().role(symbol);
    }

    /** Whether its limits are written under and over it. */
    public boolean takesLimits() {
        return switch (symbol) {
            case "\\lim", "\\max", "\\min", "\\sup", "\\inf" -> true;
            case "\\int", "\\oint", "\\iint" -> false;
            default -> role() == Role.LARGE;
        };
    }
}
