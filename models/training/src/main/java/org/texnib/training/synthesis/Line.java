package org.texnib.training.synthesis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.layout.Layout;

/**
 * The invisible line that real symbols were written on, judged from the letters and digits nearby.
 *
 * @param unit the x-height
 * @param witnesses how many symbols it was judged from
 */
record Line(double baseline, double unit, int witnesses) {
    private static final int REACH = 3;

    /** Height and centre of a symbol in x-heights, the centre from the baseline and negative above it. */
    record Extent(double height, double centre) {}

    /** Starting values; {@link LayoutStatistics} fits better ones for each symbol. */
    private static final Map<Symbol.Kind, Extent> NOMINAL = Map.of(
            Symbol.Kind.SMALL, new Extent(1, -0.5),
            Symbol.Kind.ASCENDING, new Extent(1.6, -0.8),
            Symbol.Kind.DESCENDING, new Extent(1.8, -0.1),
            Symbol.Kind.LONG, new Extent(2.4, -0.4));

    /** The line at one place of a row of terms. */
    static Optional<Line> at(List<Layout> row, int place, Ink ink, Map<String, Extent> fitted) {
        List<Layout> near = row.subList(Math.max(0, place - REACH), Math.min(row.size(), place + REACH + 1)).stream()
                .filter(node -> isWitness(node.symbol()))
                .filter(node -> ink.select(node.strokes()).box().height() > 0)
                .toList();
        double logUnit = 0;
        double centre = 0;
        double expectedCentre = 0;
        for (Layout node : near) {
            Box box = ink.select(node.strokes()).box();
            Extent extent = fitted.getOrDefault(node.symbol(), NOMINAL.get(Vocabulary.kind(node.symbol())));
            logUnit += Math.log(box.height() / extent.height) / near.size();
            centre += box.centreY() / near.size();
            expectedCentre += extent.centre / near.size();
        }
        double unit = Math.exp(logUnit);
        return near.isEmpty()
                ? Optional.empty()
                : Optional.of(new Line(centre - unit * expectedCentre, unit, near.size()));
    }

    static boolean isWitness(String symbol) {
        Symbol.Role role = Symbols.standard().role(symbol);
        return role == Symbol.Role.LETTER || role == Symbol.Role.DIGIT;
    }

    /** A y coordinate in x-heights from the baseline. */
    double level(double y) {
        return (y - baseline) / unit;
    }
}
