package org.texnib.engines.alvaro;

import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;

/** The typographic categories of section 5.3, which say where a symbol's vertical centroid is put. */
public enum Typography {
    NORMAL,
    ASCENDANT,
    DESCENDANT,
    MIDDLE,
    /** Not in the paper, which names no category for a comma or a full stop: they lie under their line's middle. */
    LOW;

    /** In heights of the normalised symbol. */
    private static final double LIFT_OF_LOW = 0.3;

    public static Typography of(String symbol) {
        return Symbols.standard().find(symbol).map(Typography::of).orElse(MIDDLE);
    }

    private static Typography of(Symbol symbol) {
        return switch (symbol.kind()) {
            case SMALL, CENTRED -> NORMAL;
            // The paper's examples: d and λ are ascendant, but 7 and Π are middle.
            case ASCENDING -> symbol.unicode().codePoints().allMatch(Character::isLowerCase) ? ASCENDANT : MIDDLE;
            case DESCENDING -> DESCENDANT;
            case LONG, TALL, WIDE -> MIDDLE;
            case LOW -> LOW;
        };
    }

    /** The centroid of a symbol whose points have this mean height. */
    double centroid(Box box, double meanY, SymbolSize size) {
        return switch (this) {
            case NORMAL -> meanY;
            case ASCENDANT -> (meanY + box.bottom()) / 2;
            case DESCENDANT -> (meanY + box.top()) / 2;
            case MIDDLE -> box.centreY();
            case LOW -> box.top() - LIFT_OF_LOW * size.height();
        };
    }
}
