package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.evaluation.truth.Sample;
import org.texnib.latex.internal.symbols.Symbol.Kind;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.corpus.Trees;

/**
 * How people really size and place symbols: the observed values of each measure, in x-heights. A measure is named by
 * words from general to particular, such as "size SMALL x"; a rare one falls back on the one a word shorter.
 */
final class LayoutStatistics {
    private static final int ENOUGH = 40;
    private static final int FITTING_ROUNDS = 2;

    /** The extremes are mostly errors of the truth. */
    private static final double TRIMMED = 0.02;

    /** A real root sign, and the box of what stood under it. */
    record Radical(Ink ink, Box content, double unit) {}

    private final Map<String, List<Double>> observed = new HashMap<>();
    private final List<Radical> radicals = new ArrayList<>();
    private final Map<String, Line.Extent> extents;

    private LayoutStatistics(List<Sample> samples, Map<String, Line.Extent> extents) {
        this.extents = extents;
        samples.forEach(sample -> observeRow(sample.truth().baseline(), sample.ink()));
        observed.values().forEach(values -> values.sort(null));
    }

    /** Lines are judged from the symbols' extents and extents from the lines, so the two are fitted in turn. */
    static LayoutStatistics fit(List<Sample> samples) {
        LayoutStatistics statistics = new LayoutStatistics(samples, Map.of());
        for (int round = 1; round < FITTING_ROUNDS; round++) {
            Map<String, Line.Extent> extents = new HashMap<>();
            for (String symbol : Vocabulary.where(s -> Line.isWitness(s.latex()))) {
                double height = statistics.quantile(of("size", symbol), 0.5);
                extents.put(symbol, new Line.Extent(height, statistics.quantile(of("centre", symbol), 0.5)));
            }
            statistics = new LayoutStatistics(samples, extents);
        }
        return statistics;
    }

    static String of(String measure, String symbol) {
        return measure + " " + Vocabulary.kind(symbol) + " " + symbol;
    }

    static String gap(String before, String after) {
        return "gap " + Vocabulary.spacing(before) + "," + Vocabulary.spacing(after);
    }

    static String script(String measure, Relation relation, String base) {
        return measure + relation + " " + Vocabulary.kind(base) + " " + Vocabulary.role(base);
    }

    double quantile(String measure, double share) {
        List<Double> values = observed.getOrDefault(measure, List.of());
        if (values.size() < ENOUGH && measure.contains(" ")) {
            return quantile(measure.substring(0, measure.lastIndexOf(' ')), share);
        }
        return values.get((int) ((TRIMMED + (1 - 2 * TRIMMED) * share) * (values.size() - 1)));
    }

    List<Radical> radicals() {
        return radicals;
    }

    private void observeRow(List<Layout> row, Ink ink) {
        for (int i = 0; i < row.size(); i++) {
            Layout term = row.get(i).without(Relation.RIGHT);
            term.children().values().forEach(part -> observeRow(part.baseline(), ink));
            Optional<Line> found = Line.at(row, i, ink, extents);
            if (found.isEmpty()) {
                continue;
            }
            Line line = found.get();
            Box box = ink.select(term.strokes()).box();
            if (line.witnesses() >= 3) {
                double size = Vocabulary.isSizedBySide(term.symbol()) ? box.side() : box.height();
                observe(of("size", term.symbol()), size / line.unit());
                observe(of("centre", term.symbol()), line.level(box.centreY()));
            }
            if (i + 1 < row.size() && line.witnesses() >= 2) {
                double space = box(row.get(i + 1).without(Relation.RIGHT), ink).left()
                        - box(term, ink).right();
                observe(gap(term.symbol(), row.get(i + 1).symbol()), space / line.unit());
            }
            term.children().forEach((relation, part) -> observePart(term, relation, part, line, ink));
        }
    }

    private void observePart(Layout term, Relation relation, Layout part, Line line, Ink ink) {
        Optional<Line> own = Line.at(part.baseline(), 0, ink, extents);
        if (own.isEmpty()) {
            return;
        }
        Box base = ink.select(term.strokes()).box();
        Box box = box(part, ink);
        double scale = own.get().unit() / line.unit();
        boolean over = relation == Relation.SUP || relation == Relation.ABOVE;
        boolean stacked = Vocabulary.kind(term.symbol()) == Kind.WIDE || box.left() < base.centreX();
        if (relation == Relation.INSIDE) {
            if (base.left() < box.left() && base.top() < box.top() && box.width() > 0 && box.height() > 0) {
                radicals.add(
                        new Radical(ink.select(term.strokes()), box, own.get().unit()));
            }
        } else if (!stacked) {
            double edge = over ? base.top() : base.bottom();
            observe(script("scale", relation, term.symbol()), scale);
            observe(script("indent", relation, term.symbol()), (box.left() - base.right()) / line.unit());
            observe(script("level", relation, term.symbol()), (own.get().baseline() - edge) / line.unit());
        } else if (Vocabulary.role(term.symbol()) != Role.ROOT) {
            String stack = " " + Vocabulary.role(term.symbol()) + " " + over;
            observe("stackScale" + stack, scale);
            observe("stackGap" + stack, (over ? base.top() - box.bottom() : box.top() - base.bottom()) / line.unit());
            observe("stackShift" + stack, (box.centreX() - base.centreX()) / line.unit());
            if (relation == Relation.ABOVE && term.child(Relation.BELOW).isPresent()) {
                double widest = Math.max(
                        box.width(), box(term.child(Relation.BELOW).get(), ink).width());
                observe("overhang", (base.width() - widest) / line.unit());
            }
        }
    }

    private void observe(String measure, double value) {
        observed.computeIfAbsent(measure, name -> new ArrayList<>()).add(value);
        if (measure.contains(" ")) {
            observe(measure.substring(0, measure.lastIndexOf(' ')), value);
        }
    }

    private static Box box(Layout tree, Ink ink) {
        return ink.select(Trees.strokes(tree)).box();
    }
}
