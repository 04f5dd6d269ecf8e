package org.texnib.recognition.internal.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texnib.latex.internal.formula.Style;
import org.texnib.latex.internal.formula.Styles;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.PenPath;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Finds the letters that a hand has marked as bold, by going over them again or by a wavy line under them. */
public final class BoldMarks {
    private static final int POINTS = 24;

    /** Of a letter's longer side: how near a second line runs, and how much path lies between the two. */
    private static final double NEAR = 0.11;

    private static final double APART = 0.9;
    private static final double DOUBLED_SHARE = 0.9;

    /** Of its width: how far a wave swings. */
    private static final double SWING = 0.09;

    private BoldMarks() {}

    /** The same tree if no letter is marked. */
    public static Layout applied(Layout tree, Ink ink) {
        return Trees.flatMap(tree, term -> List.of(bold(term, ink)));
    }

    private static Layout bold(Layout term, Ink ink) {
        Optional<Layout> underlined = term.child(Relation.ABOVE)
                .filter(letter -> term.symbol().equals("\\underline")
                        && letter.children().isEmpty()
                        && isLetter(letter)
                        && isWavy(ink.select(term.strokes())));
        if (underlined.isPresent()) {
            List<Integer> strokes = Stream.concat(term.strokes().stream(), underlined.get().strokes().stream())
                    .toList();
            return new Layout(
                    bold(underlined.get().symbol()),
                    strokes,
                    term.without(Relation.ABOVE).children());
        }
        return isLetter(term) && isTraced(ink.select(term.strokes()))
                ? new Layout(bold(term.symbol()), term.strokes(), term.children())
                : term;
    }

    private static String bold(String letter) {
        return Styles.restyled(letter, Style.BOLD);
    }

    private static boolean isLetter(Layout node) {
        return !node.strokes().isEmpty()
                && Symbols.standard().role(node.symbol()) == Role.LETTER
                && !node.symbol().endsWith("}");
    }

    /** Down, up and down again, or the reverse. */
    private static boolean isWavy(Ink line) {
        double swing = SWING * line.box().width();
        List<Point> points = line.strokes().get(0).points();
        int swings = 0;
        int direction = 0;
        double turn = points.get(0).y();
        for (Point point : points) {
            double move = point.y() - turn;
            if (move * direction > 0) {
                turn = point.y();
            } else if (Math.abs(move) > swing) {
                swings++;
                direction = (int) Math.signum(move);
                turn = point.y();
            }
        }
        return swings >= 3;
    }

    private static boolean isTraced(Ink letter) {
        record Spot(double x, double y, double along) {}
        double side = letter.box().side();
        List<Spot> spots = new ArrayList<>();
        double along = 0;
        for (Stroke stroke : letter.strokes()) {
            PenPath path = PenPath.of(stroke, letter.strokes().size() == 1 ? 2 * POINTS : POINTS);
            along += APART * side;
            for (int i = 0; i < path.x().length; i++) {
                along += i == 0 ? 0 : Math.hypot(path.x()[i] - path.x()[i - 1], path.y()[i] - path.y()[i - 1]);
                spots.add(new Spot(path.x()[i], path.y()[i], along));
            }
        }
        double near = NEAR * side * NEAR * side;
        long doubled = spots.stream()
                .filter(a -> spots.stream()
                        .anyMatch(b -> Math.abs(a.along - b.along) >= APART * side
                                && (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) < near))
                .count();
        // The up and down stroke of a narrow l or i is no tracing.
        return doubled >= DOUBLED_SHARE * spots.size() && letter.box().width() > side / 3;
    }
}
