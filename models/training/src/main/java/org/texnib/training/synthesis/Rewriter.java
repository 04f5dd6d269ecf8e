package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.latex.internal.symbols.Symbol.Kind;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.corpus.Trees;

/** Varies a real expression and keeps its real layout: takes a part of it, and puts other glyphs in its boxes. */
record Rewriter(Hand hand, Inventor inventor) {
    /** A stroke of the new ink, the symbol it belongs to, and when it is written. */
    private record Timed(Stroke stroke, int symbol, double time) {}

    /** CROHME has one class for the decimal point and the product dot, and one for ellipses. Their height and neighbours tell. */
    static Sample withDotsToldApart(Sample sample) {
        Map<List<Integer>, String> raised = new HashMap<>();
        findRaisedDots(sample.truth().baseline(), sample.ink(), raised);
        Layout truth = Trees.map(sample.truth(), n -> Trees.renamed(n, raised.getOrDefault(n.strokes(), n.symbol())));
        return new Sample(sample.name(), sample.ink(), truth, sample.alphabet());
    }

    private static void findRaisedDots(List<Layout> row, Ink ink, Map<List<Integer>, String> raised) {
        for (int i = 0; i < row.size(); i++) {
            Layout node = row.get(i);
            node.without(Relation.RIGHT)
                    .children()
                    .values()
                    .forEach(part -> findRaisedDots(part.baseline(), ink, raised));
            if (node.symbol().matches("\\.|.ldots") && i > 0 && i + 1 < row.size()) {
                boolean inNumber = (row.get(i - 1).symbol() + row.get(i + 1).symbol()).matches("\\d\\d");
                double y = ink.select(node.strokes()).box().centreY();
                if (Line.at(row, i, ink, Map.of())
                        .map(line ->
                                line.level(y) < (inNumber ? -0.5 : node.symbol().equals(".") ? 1 : -0.25))
                        .orElse(true)) {
                    raised.put(node.strokes(), node.symbol().equals(".") ? "\\cdot" : "\\cdots");
                }
            }
        }
    }

    Sample rewrite(Sample whole) {
        Dice dice = hand.dice;
        Sample sample = Sway.of(dice.chance(0.35) ? part(whole) : whole, dice);
        double swapping = dice.among(List.of(0.0, 0.3, 0.6, 0.9));
        Map<String, String> renamings = new HashMap<>();
        Map<Integer, String> symbols = new HashMap<>();
        List<Timed> timed = new ArrayList<>();
        for (Layout node : sample.truth().nodes()) {
            Ink ink = sample.ink().select(node.strokes());
            String symbol = node.symbol();
            if (isSwappable(symbol) && dice.chance(swapping)) {
                symbol = renamings.computeIfAbsent(symbol, this::peer);
                ink = inPlaceOf(ink.box(), hand.glyph(symbol));
            } else {
                ink = Vocabulary.kind(symbol) == Kind.WIDE ? Shapes.warped(ink, 0.012, dice) : varied(ink);
            }
            double play = 0.06 * Math.min(ink.box().width(), ink.box().height());
            List<Stroke> strokes = Shapes.moved(Shapes.restroked(ink, dice), dice.normal(play), dice.normal(play))
                    .strokes();
            symbols.put(node.strokes().get(0), symbol);
            for (int k = 0; k < strokes.size(); k++) {
                int slot = node.strokes().get(Math.min(k, node.strokes().size() - 1));
                timed.add(new Timed(strokes.get(k), node.strokes().get(0), slot + k / 100.0));
            }
        }
        timed.sort(Comparator.comparingDouble(Timed::time));
        Layout truth = Trees.map(
                sample.truth(),
                node -> new Layout(
                        symbols.get(node.strokes().get(0)),
                        IntStream.range(0, timed.size())
                                .filter(i ->
                                        timed.get(i).symbol == node.strokes().get(0))
                                .boxed()
                                .toList(),
                        node.children()));
        return new Sample(
                sample.name(), new Ink(timed.stream().map(Timed::stroke).toList()), truth);
    }

    /** Each real expression is seen a hundred times, and would be learnt by heart. */
    private Ink varied(Ink symbol) {
        Dice dice = hand.dice;
        Box box = symbol.box();
        Ink changed = Shapes.warped(new Wander(dice.between(0, 0.22), 0, dice).apply(symbol), 0.07, dice);
        Box now = changed.box();
        double scale = now.side() > 0 ? dice.factor(0.07) * box.side() / now.side() : 1;
        return changed.map(p -> new Point(
                box.centreX() + (p.x() - now.centreX()) * scale, box.centreY() + (p.y() - now.centreY()) * scale));
    }

    private Sample part(Sample sample) {
        List<Layout> row = hand.dice.among(sample.truth().nodes()).baseline();
        int length = hand.dice.chance(0.5) ? row.size() : Math.min(row.size(), hand.dice.from(1, 8));
        List<Layout> terms = row.subList(0, length).stream()
                .map(term -> term.without(Relation.RIGHT))
                .toList();
        return Trees.keepStrokesOf(sample, Layout.row(terms));
    }

    private boolean isSwappable(String symbol) {
        Kind kind = Vocabulary.kind(symbol);
        return hand.has(symbol) && kind != Kind.WIDE && kind != Kind.LOW && !symbol.matches("-|.cdots?");
    }

    /** Half of the time another symbol that lies on the line in the same way. */
    private String peer(String symbol) {
        Dice dice = hand.dice;
        if (Vocabulary.role(symbol) == Role.DIGIT && dice.chance(0.4)) {
            return Integer.toString(dice.from(0, 9));
        }
        if (Vocabulary.role(symbol) != Role.LETTER || dice.chance(0.5)) {
            return symbol;
        }
        String other = inventor.letter(dice);
        while (Vocabulary.kind(other) != Vocabulary.kind(symbol)) {
            other = inventor.letter(dice);
        }
        return other;
    }

    private static Ink inPlaceOf(Box place, Ink glyph) {
        Box box = glyph.box();
        if (box.width() == 0 || box.height() == 0) {
            return Shapes.moved(Shapes.fitted(glyph, place.width(), place.height(), place.centreY()), place.left(), 0);
        }
        double down = box.height() > box.width() / 2 ? place.height() / box.height() : place.width() / box.width();
        double across = Math.max(0.6 * down, Math.min(1.3 * down, place.width() / box.width()));
        Ink fitted = Shapes.fitted(glyph, box.width() * across, box.height() * down, place.centreY());
        return Shapes.moved(fitted, place.centreX() - box.width() * across / 2, 0);
    }
}
