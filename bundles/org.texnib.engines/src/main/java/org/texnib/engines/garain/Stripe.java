package org.texnib.engines.garain;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.texnib.engines.internal.Written;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbol.Kind;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.layout.Relation;

/**
 * A stripe whose TeX is settled but for its scripts: one symbol, with the parts that a production has merged into it.
 *
 * @param box around all of it
 * @param parts each still to be read as a row
 * @param table the cells that an opening bracket holds, row by row; mostly empty
 */
public record Stripe(Written head, Box box, Map<Relation, List<Stripe>> parts, List<List<List<Stripe>>> table) {
    /** The usual height of a small letter, in symbols. */
    static final double BODY = 0.7;

    static Stripe of(Written symbol) {
        return new Stripe(symbol, symbol.box(), Map.of(), List.of());
    }

    static Box around(List<Stripe> stripes) {
        return stripes.stream().map(Stripe::box).reduce(Box::union).orElseThrow();
    }

    Stripe named(String symbol) {
        return new Stripe(new Written(symbol, head.strokes(), head.box()), box, parts, table);
    }

    /** With that part, unless it is empty. */
    Stripe with(Relation relation, List<Stripe> part) {
        if (part.isEmpty()) {
            return this;
        }
        Map<Relation, List<Stripe>> more = new EnumMap<>(Relation.class);
        more.putAll(parts);
        more.put(relation, part);
        return new Stripe(head, box.union(around(part)), more, table);
    }

    List<Stripe> part(Relation relation) {
        return parts.getOrDefault(relation, List.of());
    }

    boolean isBare() {
        return parts.isEmpty() && table.isEmpty();
    }

    /** What stands on the line: for an accent, that is what it covers. */
    Stripe standing() {
        List<Stripe> covered =
                switch (head.role()) {
                    case OVER -> part(Relation.BELOW);
                    case UNDER -> part(Relation.ABOVE);
                    default -> List.of();
                };
        return covered.isEmpty() ? this : covered.get(0).standing();
    }

    /** C(y) of section III-B, taken without ascenders and descenders so that a line of text has one value. */
    double centre() {
        Box own = standing().head.box();
        return switch (kind()) {
            case ASCENDING -> own.top() + 0.62 * own.height();
            case DESCENDING -> own.top() + 0.3 * own.height();
            case LOW -> own.top() - 0.35 * BODY;
            default -> own.centreY();
        };
    }

    /** The height of a small letter on this stripe's line, as far as the stripe shows it. */
    double body() {
        double height = Math.max(0.1, standing().head.box().height());
        return switch (kind()) {
            case SMALL -> height;
            case ASCENDING, DESCENDING -> 0.65 * height;
            case LONG, TALL -> 0.5 * height;
            default -> BODY;
        };
    }

    Kind kind() {
        return Symbols.standard()
                .find(standing().head.symbol())
                .map(Symbol::kind)
                .orElse(Kind.ASCENDING);
    }
}
