package org.texnib.engines.garain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.ink.Box;

/** Equation 11: between tall brackets, hStripes are rows, and the wide cuts that all rows share part the cells. */
final class Matrices {
    // In symbols.
    private static final double LEAST_HEIGHT = 1.8;
    private static final double ROW_GAP = 0.1;
    private static final double COLUMN_GAP = 0.75;

    private Matrices() {}

    /** The bracket with its table, if it opens one among the other stripes of its region. */
    static Optional<Stripe> opened(Stripe bracket, List<Stripe> region) {
        Box box = bracket.box();
        Role role = bracket.head().role();
        if (role != Role.OPEN && role != Role.FENCE || box.height() < LEAST_HEIGHT || !bracket.isBare()) {
            return Optional.empty();
        }
        List<Stripe> after = Cuts.where(
                region, b -> b.centreX() > box.centreX() && b.centreY() > box.top() && b.centreY() < box.bottom());
        OptionalDouble end = after.stream()
                .filter(other -> other.head().role() == (role == Role.OPEN ? Role.CLOSE : Role.FENCE))
                .filter(other -> other.box().height() > 0.7 * box.height())
                .mapToDouble(other -> other.box().centreX())
                .min();
        // Only the brace of cases needs no partner.
        if (end.isEmpty() && !"\\{".equals(bracket.head().symbol())) {
            return Optional.empty();
        }
        List<Stripe> content = Cuts.where(after, b -> b.centreX() < end.orElse(Double.POSITIVE_INFINITY));
        List<List<Stripe>> rows = rows(content);
        if (rows.size() < 2 || !isStacked(rows)) {
            return Optional.empty();
        }
        List<List<Stripe>> columns = Cuts.vertical(content, COLUMN_GAP);
        List<List<List<Stripe>>> table = rows.stream()
                .map(row -> columns.stream()
                        .map(column -> column.stream().filter(row::contains).toList())
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .toList();
        return Optional.of(new Stripe(bracket.head(), box.union(Stripe.around(content)), Map.of(), table));
    }

    /** The hStripes, with those that a fraction bar or a sum holds together made one again. */
    private static List<List<Stripe>> rows(List<Stripe> content) {
        List<List<Stripe>> pieces = Cuts.horizontal(content, ROW_GAP);
        List<List<Stripe>> rows = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            List<Stripe> piece = pieces.get(i);
            if (i == 0 || !holds(piece, pieces.get(i - 1), content) && !holds(pieces.get(i - 1), piece, content)) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).addAll(piece);
        }
        return rows;
    }

    private static boolean holds(List<Stripe> piece, List<Stripe> neighbour, List<Stripe> content) {
        return piece.stream()
                .filter(stripe -> stripe.head().takesLimits() || isFractionBar(stripe, content))
                .anyMatch(stripe -> isCloseTo(stripe, neighbour));
    }

    private static boolean isFractionBar(Stripe stripe, List<Stripe> content) {
        double y = stripe.box().centreY();
        return stripe.head().isBar()
                && isCloseTo(stripe, Cuts.where(content, b -> b.centreY() < y))
                && isCloseTo(stripe, Cuts.where(content, b -> b.centreY() > y));
    }

    /** A minus sign in a matrix has cells over and under it too, but half a line further away. */
    private static boolean isCloseTo(Stripe stripe, List<Stripe> others) {
        Box box = stripe.box();
        return others.stream()
                .filter(other -> other != stripe)
                .map(Stripe::box)
                .anyMatch(b -> b.centreX() > box.left()
                        && b.centreX() < box.right()
                        && Math.max(b.top() - box.bottom(), box.top() - b.bottom())
                                < Math.max(0.65, 0.4 * box.width()));
    }

    /** A line of scripts is an hStripe too, but it does not start over the line below. */
    private static boolean isStacked(List<List<Stripe>> rows) {
        for (int i = 1; i < rows.size(); i++) {
            Box upper = Stripe.around(rows.get(i - 1));
            Box lower = Stripe.around(rows.get(i));
            double shared = Math.min(upper.right(), lower.right()) - Math.max(upper.left(), lower.left());
            if (shared < 0.4 * Math.min(upper.width(), lower.width())
                    || Math.min(upper.height(), lower.height()) < 0.4 * Stripe.BODY
                    || !startsOver(rows.get(i - 1), rows.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean startsOver(List<Stripe> upper, List<Stripe> lower) {
        Box first = Stripe.around(Cuts.vertical(upper, COLUMN_GAP).get(0));
        Box second = Stripe.around(Cuts.vertical(lower, COLUMN_GAP).get(0));
        return Math.abs(first.left() - second.left()) < Stripe.BODY
                || Math.abs(first.centreX() - second.centreX()) < 0.5 * Stripe.BODY;
    }
}
