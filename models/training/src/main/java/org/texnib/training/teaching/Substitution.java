package org.texnib.training.teaching;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;
import org.texnib.training.glyphs.Glyph;

/** Puts other glyphs in the places of a real expression's symbols. */
final class Substitution {
    /** A wider glyph than this, against the one it replaces, would run into its neighbours. */
    private static final double WIDEST = 1.3;

    private final Map<Integer, Glyph> byFirstStroke = new TreeMap<>();
    private final Map<Integer, List<Integer>> renumbered = new TreeMap<>();

    private Substitution() {}

    /** The expression with each node for which there is a glyph replaced, in its ink and in its truth. */
    static Sample in(Sample sample, Function<Layout, Optional<Glyph>> glyphs) {
        Substitution substitution = new Substitution();
        for (Layout node : sample.truth().nodes()) {
            Ink old = sample.ink().select(node.strokes());
            Glyph glyph = glyphs.apply(node)
                    .map(other -> other.with(fitted(other.ink(), old.box())))
                    .orElse(new Glyph(node.symbol(), old, "", ""));
            substitution.byFirstStroke.put(node.strokes().get(0), glyph);
        }
        List<Stroke> strokes = new ArrayList<>();
        substitution.byFirstStroke.forEach((first, glyph) -> {
            int from = strokes.size();
            strokes.addAll(glyph.ink().strokes());
            substitution.renumbered.put(
                    first, IntStream.range(from, strokes.size()).boxed().toList());
        });
        return new Sample(sample.name(), new Ink(strokes), substitution.truth(sample.truth()), sample.alphabet());
    }

    private Layout truth(Layout node) {
        Map<Relation, Layout> children = new EnumMap<>(Relation.class);
        node.children().forEach((relation, child) -> children.put(relation, truth(child)));
        int first = node.strokes().get(0);
        return new Layout(byFirstStroke.get(first).symbol(), renumbered.get(first), children);
    }

    /** Centred in the box, with its own proportions. */
    private static Ink fitted(Ink ink, Box place) {
        Box box = ink.box();
        double scale = box.side() == 0 ? 0 : place.side() / box.side();
        double widest = WIDEST * Math.max(place.width(), place.height() / 2);
        double fitting = box.width() * scale > widest ? widest / box.width() : scale;
        return ink.map(point -> new Point(
                place.centreX() + (point.x() - box.centreX()) * fitting,
                place.centreY() + (point.y() - box.centreY()) * fitting));
    }
}
