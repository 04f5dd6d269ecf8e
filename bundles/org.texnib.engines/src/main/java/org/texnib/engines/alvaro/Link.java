package org.texnib.engines.alvaro;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.layout.Relation;

/** What a relation of the layout tree means for its kind of parent: the paper's relationships, and a search region. */
public enum Link {
    NEXT,
    SUBSCRIPT,
    SUPERSCRIPT,
    LOWER_LIMIT,
    UPPER_LIMIT,
    NUMERATOR,
    DENOMINATOR,
    RADICAND,
    INDEX;

    /** A relationship, and whether the tree's child is its region B: the paper has "below" but no "above". */
    public record Way(Spatial spatial, boolean fromChild) {
        public double[] features(Region parent, Region child, SymbolSize size) {
            return fromChild ? child.features(parent, size) : parent.features(child, size);
        }
    }

    /** The children that a symbol with this role can have. */
    public static Map<Relation, Link> from(Role parent) {
        Map<Relation, Link> links = new EnumMap<>(Map.of(Relation.RIGHT, NEXT));
        links.putAll(
                switch (parent) {
                    case DIGIT, LETTER, ORDINARY, CLOSE, FENCE ->
                        Map.of(Relation.SUB, SUBSCRIPT, Relation.SUP, SUPERSCRIPT);
                    case FUNCTION -> Map.of(Relation.SUB, LOWER_LIMIT, Relation.SUP, SUPERSCRIPT);
                    case LARGE -> Map.of(Relation.SUB, LOWER_LIMIT, Relation.SUP, UPPER_LIMIT);
                    case FRACTION -> Map.of(Relation.ABOVE, NUMERATOR, Relation.BELOW, DENOMINATOR);
                    case ROOT -> Map.of(Relation.ABOVE, INDEX, Relation.INSIDE, RADICAND, Relation.SUP, SUPERSCRIPT);
                    default -> Map.of();
                });
        return links;
    }

    /** A limit has two: under or over its operator, and then beside it. */
    public List<Way> ways() {
        return switch (this) {
            case NEXT -> List.of(new Way(Spatial.RIGHT, false));
            case SUBSCRIPT -> List.of(new Way(Spatial.SUBSCRIPT, false));
            case SUPERSCRIPT -> List.of(new Way(Spatial.SUPERSCRIPT, false));
            case LOWER_LIMIT -> List.of(new Way(Spatial.BELOW, false), new Way(Spatial.SUBSCRIPT, false));
            case UPPER_LIMIT -> List.of(new Way(Spatial.BELOW, true), new Way(Spatial.SUPERSCRIPT, false));
            case NUMERATOR -> List.of(new Way(Spatial.BELOW, true));
            case DENOMINATOR -> List.of(new Way(Spatial.BELOW, false));
            case RADICAND -> List.of(new Way(Spatial.INSIDE, false));
            case INDEX -> List.of(new Way(Spatial.MROOT, false));
        };
    }

    /** Section 6.1: whether the child's left edge meets the parent's search region. */
    public boolean reaches(Box parent, Box child, SymbolSize size) {
        Box region = searchRegion(parent, size);
        return region.left() <= child.left()
                && child.left() <= region.right()
                && region.top() <= child.bottom()
                && child.top() <= region.bottom();
    }

    private Box searchRegion(Box b, SymbolSize size) {
        // An expression of upright or of level strokes has a symbol size with one side next to nothing.
        double w = Math.max(size.width(), size.height() * 0.7);
        double h = Math.max(size.height(), size.width() * 0.7);
        return switch (this) {
            // From a symbol, the next term may lie beyond a long script.
            case NEXT -> new Box(b.left(), b.top() - 1.5 * h, b.right() + 10 * w, b.bottom() + 1.5 * h);
            case SUBSCRIPT -> new Box(b.left(), b.centreY(), b.right() + 2 * w, b.bottom() + 1.5 * h);
            case SUPERSCRIPT -> new Box(b.left(), b.top() - 2.5 * h, b.right() + 2.5 * w, b.centreY());
            case LOWER_LIMIT -> new Box(b.left() - 3 * w, b.centreY(), b.right() + 2 * w, b.bottom() + 2.5 * h);
            case UPPER_LIMIT -> new Box(b.left() - 3 * w, b.top() - 2.5 * h, b.right() + 2.5 * w, b.centreY());
            case NUMERATOR -> new Box(b.left() - 2 * w, b.top() - 3 * h, b.right(), b.centreY());
            case DENOMINATOR -> new Box(b.left() - 2 * w, b.centreY(), b.right(), b.bottom() + 3 * h);
            case RADICAND -> new Box(b.left(), b.top(), b.right() + w, b.bottom());
            case INDEX -> new Box(b.left() - 2 * w, b.top() - h, Math.min(b.right(), b.left() + 2 * w), b.centreY());
        };
    }
}
