package org.texnib.engines.garain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.texnib.engines.internal.Written;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.layout.Relation;

/**
 * The productions of equation 10 that merge what lies within one vStripe: fraction, root, limits, accent and stack.
 * Lengths are in symbols.
 */
final class Productions {
    /** What a mark means when it lies over a symbol. */
    private static final Map<String, String> ACCENTS = Map.of(
            "-", "\\overline",
            ".", "\\dot",
            "\\wedge", "\\hat",
            "\\Lambda", "\\hat",
            "\\sim", "\\tilde",
            "\\rightarrow", "\\vec",
            "\\ddot", "\\ddot",
            "\\overbrace", "\\overbrace");

    private static final Map<String, String> UNDERLINES = Map.of("-", "\\underline", "\\underbrace", "\\underbrace");

    private static final double OVERHANG = 0.12;
    private static final double ACCENT_GAP = 0.7;
    private static final double LIMIT_GAP = 0.8;

    private final Stripe head;
    private final Box box;
    private final List<Stripe> stripe;
    private final List<Stripe> region;

    /** Takes a symbol, the rest of its vStripe, and the rest of the region that was cut into vStripes. */
    Productions(Stripe head, List<Stripe> stripe, List<Stripe> region) {
        this.head = head;
        this.stripe = stripe;
        this.region = region;
        box = head.box();
    }

    /** Whether some production starts from this stripe. */
    static boolean leads(Stripe stripe) {
        Written symbol = stripe.head();
        return stripe.isBare()
                && (ACCENTS.containsKey(symbol.symbol())
                        || UNDERLINES.containsKey(symbol.symbol())
                        || symbol.takesLimits()
                        || symbol.role() == Role.ROOT
                        || symbol.role() == Role.RELATION);
    }

    /** The symbol with its parts, by a production that gives the formula its frame. */
    Optional<Stripe> frame() {
        Written symbol = head.head();
        Stripe merged = head;
        if (symbol.isBar()) {
            merged = fraction();
        } else if (symbol.role() == Role.ROOT) {
            merged = root();
        } else if (symbol.takesLimits()) {
            merged = head.with(Relation.SUB, limit(b -> b.centreY() > box.bottom() && b.top() > box.centreY()))
                    .with(Relation.SUP, limit(b -> b.centreY() < box.top() && b.bottom() < box.centreY()));
        }
        return Optional.of(merged).filter(result -> !result.isBare());
    }

    /** The symbol as an accent, an underline or the foot of a stack. */
    Optional<Stripe> mark() {
        String symbol = head.head().symbol();
        List<Stripe> under = Cuts.where(stripe, b -> spans(b) && b.top() > box.centreY());
        List<Stripe> over = Cuts.where(stripe, b -> spans(b) && b.bottom() < box.centreY());
        if (ACCENTS.containsKey(symbol) && isMarked(under)) {
            return Optional.of(
                    labelled(head.named(ACCENTS.get(symbol)).with(Relation.BELOW, under), Relation.SUP, over));
        } else if (UNDERLINES.containsKey(symbol) && isMarked(over)) {
            return Optional.of(
                    labelled(head.named(UNDERLINES.get(symbol)).with(Relation.ABOVE, over), Relation.SUB, under));
        } else if (head.head().role() == Role.RELATION && !over.isEmpty() && isNear(over) && isOnLine(head)) {
            return Optional.of(head.with(Relation.SUP, over));
        }
        return Optional.empty();
    }

    private Stripe fraction() {
        double y = box.centreY();
        // A bracket or a root that the line runs into is beside the fraction, not part of it.
        List<Stripe> spanned = Cuts.where(
                region,
                b -> b.centreX() > box.left() - OVERHANG
                        && b.centreX() < box.right() + OVERHANG
                        && Math.abs(b.centreY() - y) > 0.25 * b.height());
        List<Stripe> above = Cuts.where(spanned, b -> b.centreY() < y);
        List<Stripe> below = Cuts.where(spanned, b -> b.centreY() > y);
        if (above.isEmpty() || below.isEmpty()) {
            return head;
        }
        return head.named("\\frac")
                .with(Relation.ABOVE, grown(above, b -> b.bottom() < y && overlaps(b), LIMIT_GAP))
                .with(Relation.BELOW, grown(below, b -> b.top() > y && overlaps(b), LIMIT_GAP));
    }

    /** No cut parts a root from its content, so the largest symbol is separated and the rest segmented further. */
    private Stripe root() {
        double hook = Math.min(0.35 * box.width(), 0.4 * box.height());
        Predicate<Box> isIndex = b -> b.centreX() < box.left() + hook
                && b.right() > box.left()
                && b.bottom() > box.top()
                && b.bottom() < box.top() + 0.65 * box.height()
                && b.height() < 0.6 * box.height();
        List<Stripe> inside = Cuts.where(
                region,
                isIndex.negate()
                        .and(b -> b.centreX() > box.left()
                                && b.left() + 0.3 * b.width() < box.right()
                                && b.centreY() > box.top()
                                && b.top() + 0.2 * b.height() < box.bottom()));
        return inside.isEmpty()
                ? head
                : head.with(Relation.INSIDE, inside).with(Relation.ABOVE, Cuts.where(stripe, isIndex));
    }

    private List<Stripe> limit(Predicate<Box> onLevel) {
        return grown(Cuts.where(stripe, onLevel.and(this::overlaps)), onLevel, LIMIT_GAP);
    }

    /** Figure 5(c) to (e): an hStripe takes in those of the same level in the vStripes next to it. */
    private List<Stripe> grown(List<Stripe> seed, Predicate<Box> onLevel, double gap) {
        List<Stripe> level = new ArrayList<>(seed);
        List<Stripe> others = new ArrayList<>(Cuts.where(region, onLevel));
        others.removeAll(seed);
        level.addAll(others);
        return Cuts.vertical(level, gap).stream()
                .filter(piece -> !Collections.disjoint(piece, seed))
                .flatMap(List::stream)
                .toList();
    }

    /** A brace may have a label on its other side. */
    private static Stripe labelled(Stripe marked, Relation relation, List<Stripe> label) {
        return marked.head().symbol().endsWith("brace") ? marked.with(relation, label) : marked;
    }

    private boolean isMarked(List<Stripe> covered) {
        return covered.stream().map(Stripe::standing).anyMatch(Productions::isOperand)
                && isNear(covered)
                && isOnLine(covered.get(0));
    }

    private static boolean isOperand(Stripe stripe) {
        return stripe.head().role() == Role.LETTER || stripe.head().role() == Role.DIGIT;
    }

    private boolean isNear(List<Stripe> others) {
        Box other = Stripe.around(others);
        return Math.max(other.top() - box.bottom(), box.top() - other.bottom()) < ACCENT_GAP;
    }

    /** Two scripts of one base are also one over the other, but neither is on the line of what comes before. */
    private boolean isOnLine(Stripe standing) {
        return Cuts.where(region, b -> b.centreX() < box.left() - OVERHANG).stream()
                        .filter(before -> before != standing)
                        .max(Comparator.comparingDouble(before -> before.box().right()))
                        .map(before -> Math.abs(before.centre() - standing.centre()) / before.body())
                        .orElse(0.0)
                < 0.45;
    }

    /** A small mark covers the symbol that it lies over, a wide one all whose centres it spans. */
    private boolean spans(Box other) {
        return other.centreX() > box.left() && other.centreX() < box.right()
                || box.centreX() > other.left() && box.centreX() < other.right();
    }

    private boolean overlaps(Box other) {
        return other.right() > box.left() && other.left() < box.right();
    }
}
