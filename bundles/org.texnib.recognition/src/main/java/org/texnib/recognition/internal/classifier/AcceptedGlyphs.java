package org.texnib.recognition.internal.classifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.classifier.Hand.Example;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.teaching.Profile;

/** The latest glyphs of each symbol in the formulae that the user accepted. Immutable. */
final class AcceptedGlyphs {
    static final AcceptedGlyphs NONE = new AcceptedGlyphs();

    private static final int MOST_OF_A_SYMBOL = 16;

    /** What the user's word counts against other glyphs' votes, if the classifier agrees and if it does not. */
    private static final double PLAUSIBLE = 4;

    private static final double IMPLAUSIBLE = 0.2;

    /** A glyph is believed by half where this many votes are for it and none against. */
    private static final double DOUBT = 0.5;

    private final Map<Ink, Map<List<Integer>, Glyph>> glyphs = new IdentityHashMap<>();
    private final Hand hand;

    private AcceptedGlyphs() {
        hand = new Hand(List.of());
    }

    /** Looks only at the glyphs that the earlier ones lack. */
    AcceptedGlyphs(List<Profile.Formula> formulae, SymbolClassifier classifier, AcceptedGlyphs earlier) {
        List<Example> examples = new ArrayList<>();
        Map<Symbol, Integer> counts = new HashMap<>();
        for (int i = formulae.size() - 1; i >= 0; i--) {
            Ink ink = formulae.get(i).ink();
            double unit = Glyph.unit(ink);
            Map<List<Integer>, Glyph> own = new HashMap<>(earlier.glyphs.getOrDefault(ink, Map.of()));
            glyphs.put(ink, own);
            for (Layout node : formulae.get(i).layout().nodes()) {
                Optional<Symbol> symbol = Glyph.symbolOf(node);
                if (symbol.isPresent() && counts.merge(symbol.get(), 1, Integer::sum) <= MOST_OF_A_SYMBOL) {
                    Glyph glyph = own.computeIfAbsent(node.strokes(), strokes -> {
                        Ink drawn = ink.select(strokes);
                        return new Glyph(classifier.look(drawn), drawn.box(), unit);
                    });
                    examples.add(new Example(glyph, symbol.get(), 1));
                }
            }
        }
        examples.removeIf(example -> !example.glyph().hasShape());
        hand = new Hand(examples.stream()
                .map(example -> new Example(example.glyph(), example.symbol(), belief(example, examples)))
                .toList());
    }

    Hand hand() {
        return hand;
    }

    /** Users accept mistakes too. So a glyph counts for little if the ones that look like it have another shape. */
    private static double belief(Example example, List<Example> all) {
        String shape = example.symbol().shape();
        double agreed = Vectors.exp((float) example.glyph().appearance().logProb(shape) / 2);
        double own = IMPLAUSIBLE + PLAUSIBLE * agreed;
        double others = DOUBT;
        for (Example other : all) {
            double odds = other == example ? 0 : example.glyph().odds(other.glyph());
            boolean same = other.symbol().shape().equals(shape);
            own += same ? odds : 0;
            others += same ? 0 : odds;
        }
        double share = own / (own + others);
        return share * share;
    }
}
