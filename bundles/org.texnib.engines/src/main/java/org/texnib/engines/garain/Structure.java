package org.texnib.engines.garain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.texnib.engines.internal.Written;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Section III-B, offline processing. A region is cut into vStripes, the productions merge what lies within each, and
 * the vStripes are lumped from left to right by their levels (equation 9). Every part is a region in its turn.
 */
public final class Structure {
    /** Deeper regions become plain rows. This bounds the work on ink that is no formula. */
    private static final int DEEPEST = 10;

    /** A larger region is read in vertical pieces of this many stripes, for the same reason. */
    private static final int LARGEST_REGION = 150;

    private final Levels.Judge judge;

    public Structure(Levels.Judge judge) {
        this.judge = judge;
    }

    /** The layout of one or more symbols. */
    public Layout of(List<Written> symbols) {
        List<Stripe> stripes = leftToRight(symbols.stream().map(Stripe::of).toList());
        List<Layout> terms = new ArrayList<>();
        for (int from = 0; from < stripes.size(); from += LARGEST_REGION) {
            terms.addAll(terms(stripes.subList(from, Math.min(stripes.size(), from + LARGEST_REGION)), 0));
        }
        return Layout.row(terms);
    }

    private List<Layout> terms(List<Stripe> region, int depth) {
        Cancellation.check();
        List<Stripe> stripes = leftToRight(depth < DEEPEST ? merged(region) : region);
        List<Layout> terms = new ArrayList<>();
        Stripe before = stripes.get(0);
        int at = 0;
        while (at < stripes.size()) {
            Stripe base = stripes.get(at++);
            List<Stripe> above = new ArrayList<>(base.part(Relation.SUP));
            List<Stripe> below = new ArrayList<>(base.part(Relation.SUB));
            while (at < stripes.size() && depth < DEEPEST && base.table().isEmpty()) {
                Relation level = judge.level(new Levels.Question(base, above, below, stripes.get(at)));
                if (level == Relation.RIGHT) {
                    break;
                }
                (level == Relation.SUP ? above : below).add(stripes.get(at++));
            }
            terms.add(layout(dotted(base, before).with(Relation.SUP, above).with(Relation.SUB, below), depth));
            before = base;
        }
        return terms;
    }

    /** Applies the productions: tables first, as they cut across vStripes, then frames, then marks. */
    private static List<Stripe> merged(List<Stripe> stripes) {
        List<Stripe> region = new ArrayList<>(stripes);
        for (Stripe bracket : leftToRight(stripes)) {
            if (region.contains(bracket)) {
                Matrices.opened(bracket, region).ifPresent(matrix -> replace(region, bracket, matrix));
            }
        }
        apply(region, Productions::frame);
        apply(region, Productions::mark);
        return region;
    }

    /** Within each vStripe the widest symbol is tried first, since it is the outermost. */
    private static void apply(List<Stripe> region, Function<Productions, Optional<Stripe>> production) {
        for (List<Stripe> stripe : Cuts.vertical(region, 0)) {
            List<Stripe> heads = stripe.stream()
                    .filter(head -> stripe.size() > 1 && Productions.leads(head))
                    .sorted(Comparator.comparingDouble(head -> -head.box().width()))
                    .toList();
            for (Stripe head : heads) {
                if (region.contains(head)) {
                    Box extent = Stripe.around(stripe);
                    List<Stripe> others =
                            region.stream().filter(other -> other != head).toList();
                    List<Stripe> within =
                            Cuts.where(others, b -> b.right() >= extent.left() && b.left() <= extent.right());
                    production
                            .apply(new Productions(head, within, others))
                            .ifPresent(result -> replace(region, head, result));
                }
            }
        }
    }

    private static void replace(List<Stripe> region, Stripe head, Stripe result) {
        region.set(region.indexOf(head), result);
        result.parts().values().forEach(region::removeAll);
        result.table().forEach(row -> row.forEach(region::removeAll));
    }

    /** A dot's neighbour decides its meaning: level with the middle of it, the dot is a product. */
    private static Stripe dotted(Stripe stripe, Stripe before) {
        Box neighbour = before.standing().head().box();
        boolean raised = stripe.box().centreY() < neighbour.top() + 0.68 * neighbour.height();
        return ".".equals(stripe.head().symbol()) && !".".equals(before.head().symbol()) && raised
                ? stripe.named("\\cdot")
                : stripe;
    }

    private Layout layout(Stripe stripe, int depth) {
        Map<Relation, Layout> children = new EnumMap<>(Relation.class);
        stripe.parts().forEach((relation, part) -> children.put(relation, Layout.row(terms(part, depth + 1))));
        Optional<Layout> rows = Optional.empty();
        for (int row = stripe.table().size() - 1; row >= 0; row--) {
            Layout cells = cells(stripe.table().get(row), depth + 1);
            rows = Optional.of(
                    rows.map(lower -> cells.with(Relation.NEXT_ROW, lower)).orElse(cells));
        }
        rows.ifPresent(table -> children.put(Relation.INSIDE, table));
        return new Layout(stripe.head().symbol(), stripe.head().strokes(), children);
    }

    private Layout cells(List<List<Stripe>> row, int depth) {
        List<Layout> terms = terms(row.get(0), depth);
        if (row.size() > 1) {
            Layout last = terms.remove(terms.size() - 1);
            terms.add(last.with(Relation.NEXT_CELL, cells(row.subList(1, row.size()), depth)));
        }
        return Layout.row(terms);
    }

    private static List<Stripe> leftToRight(List<Stripe> stripes) {
        return stripes.stream()
                .sorted(Comparator.comparingDouble(Structure::start))
                .toList();
    }

    /** A little into the stripe, as a tail may reach back. An integral comes before a limit that starts under its tail. */
    private static double start(Stripe stripe) {
        Box box = stripe.box();
        return stripe.head().role() == Role.LARGE && stripe.isBare()
                ? box.left() - 0.1
                : box.left() + Math.min(0.25 * box.width(), 0.3);
    }
}
