package org.texnib.training.synthesis;

import java.util.Optional;
import org.texnib.latex.internal.symbols.Symbol.Role;

/**
 * The proportions that a careful writer aims for, which are roughly those of type. Units are x-heights.
 *
 * @param ascent the height of a capital
 * @param descent how far a g hangs below the line
 * @param sign the width of a plus
 */
record Print(double ascent, double descent, double sign) {
    static Print any(Dice dice) {
        return new Print(dice.between(1.35, 2.1), dice.between(0.5, 1), dice.between(0.9, 1.6));
    }

    /** Nothing where type is no guide. */
    Optional<Line.Extent> extent(String symbol) {
        double axis = -0.35 * ascent;
        return switch (Vocabulary.kind(symbol)) {
            case SMALL -> reaching(1, 0);
            case ASCENDING -> reaching(symbol.matches("[it]") ? 0.92 * ascent : ascent, 0);
            case DESCENDING -> reaching(1, descent);
            case LONG -> reaching(ascent, 0.7 * descent);
            case TALL ->
                symbol.endsWith("int")
                        ? Optional.empty()
                        : Vocabulary.role(symbol) == Role.LARGE
                                ? reaching(ascent + 0.55, 0.6)
                                : reaching(ascent + 0.25, 0.4);
            case CENTRED -> Optional.of(new Line.Extent(sign * width(symbol), axis));
            default -> Optional.empty();
        };
    }

    private static double width(String symbol) {
        if (symbol.matches(".*(arrow|mapsto|harpoon|multimap|infty).*")) {
            return 1.6;
        }
        if (symbol.matches(".(circ|bullet)")) {
            return 0.5;
        }
        return symbol.matches(".*(eq|pm|cong|notin|ll|gg)|.o(plus|minus|times|dot)") ? 1.25 : 1;
    }

    private static Optional<Line.Extent> reaching(double above, double below) {
        return Optional.of(new Line.Extent(above + below, (below - above) / 2));
    }
}
