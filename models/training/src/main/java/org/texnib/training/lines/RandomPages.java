package org.texnib.training.lines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.corpus.Trees;
import org.texnib.training.synthesis.Dice;

/** Makes pages whose lines slope, drift and touch, with stray marks and late strokes. */
record RandomPages(Supplier<Sample> formulae, Dice dice) {
    /** With only the four outermost points of each stroke, which keep its box and are quick to move. */
    static Sample outlined(Sample sample) {
        Comparator<Point> byX = Comparator.comparingDouble(Point::x);
        Comparator<Point> byY = Comparator.comparingDouble(Point::y);
        List<Stroke> strokes = sample.ink().strokes().stream()
                .map(Stroke::points)
                .map(all -> new Stroke(List.of(
                        Collections.min(all, byX),
                        Collections.min(all, byY),
                        Collections.max(all, byX),
                        Collections.max(all, byY))))
                .toList();
        return new Sample(sample.name(), new Ink(strokes), sample.truth());
    }

    Stacked next() {
        Stacked page = new Stacked();
        int lines = dice.chance(0.4) ? 1 : dice.from(2, 5);
        double slope = dice.chance(0.5) ? 0 : dice.normal(0.07);
        double gap = dice.chance(0.65) ? dice.between(-0.1, 0.8) : dice.between(0.8, 2.5);
        double indents = dice.chance(0.4) ? 0.3 : 4;
        for (int i = 0; i < lines; i++) {
            List<Integer> rows = new ArrayList<>();
            Ink line = bent(line(rows), Math.abs(dice.normal(indents)), slope + dice.normal(0.015));
            if (dice.chance(0.6)) {
                page.addNestled(line, gap + dice.normal(0.1));
            } else {
                page.addBelow(line, gap + dice.normal(0.1));
            }
            page.setRows(rows.subList(0, line.strokes().size()));
        }
        while (dice.chance(0.2)) {
            page.interleave(dice);
        }
        while (dice.chance(0.25)) {
            page.delay(dice);
        }
        if (dice.chance(0.04)) {
            page.shuffle(dice);
        }
        while (dice.chance(0.2)) {
            boolean tick = dice.chance(0.2);
            page.addStray(tick ? 3 : 1.3, dice.between(3.5, 10), dice.between(0, tick ? 0.7 : 0.15), dice);
        }
        return page;
    }

    /** One to three formulae side by side; or the first strokes of one, since a page is read while it is written. */
    private Ink line(List<Integer> rows) {
        double size = dice.factor(0.15);
        List<Stroke> strokes = new ArrayList<>();
        do {
            double left = strokes.isEmpty() ? 0 : new Ink(strokes).box().right() + 0.3 + dice.factor(1);
            Sample formula = formula();
            rows.addAll(rows(formula));
            strokes.addAll(Stacked.normalised(formula.ink(), size)
                    .map(p -> new Point(p.x() + left, p.y()))
                    .strokes());
        } while (strokes.size() < 50 && dice.chance(0.3));
        return new Ink(dice.chance(0.05) ? strokes.subList(0, dice.from(1, strokes.size())) : strokes);
    }

    private Sample formula() {
        while (true) {
            Sample sample = formulae.get();
            if (sample.truth().table().size() == 1) {
                return sample;
            }
        }
    }

    /** For each stroke, the row of the innermost table that it is in, counted from 1; or 0. */
    private static List<Integer> rows(Sample formula) {
        List<Integer> rows =
                new ArrayList<>(Collections.nCopies(formula.ink().strokes().size(), 0));
        for (Layout node : formula.truth().nodes()) {
            List<List<Layout>> table =
                    node.child(Relation.INSIDE).map(Layout::table).orElse(List.of());
            for (int row = 0; table.size() > 1 && row < table.size(); row++) {
                for (int stroke : Trees.strokes(table.get(row).get(0).without(Relation.NEXT_ROW))) {
                    rows.set(stroke, row + 1);
                }
            }
        }
        return rows;
    }

    private Ink bent(Ink line, double indent, double slope) {
        double drift = dice.normal(0.25);
        double phase = dice.between(0, 2 * Math.PI);
        return line.map(p ->
                new Point(p.x() + indent, p.y() + slope * (p.x() + indent) + drift * Math.sin(phase + p.x() / 6)));
    }
}
