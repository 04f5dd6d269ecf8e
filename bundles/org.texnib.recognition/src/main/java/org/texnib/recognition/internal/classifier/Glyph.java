package org.texnib.recognition.internal.classifier;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** The strokes of one symbol, as they are compared with others by the same writer. Safe to share between threads. */
public final class Glyph {
    // The log odds that two glyphs of one shape are by one writer, from the cosines of their embeddings and features.
    private static final double USUAL = 2.5;
    private static final double BY_EMBEDDING = 22;
    private static final double USUAL_EMBEDDING = 0.93;
    private static final double BY_FEATURES = 8;
    private static final double USUAL_FEATURES = 0.85;

    /** Below this cosine of the embeddings, the features cannot make the odds matter. */
    private static final double UNLIKE = 0.6;

    /** The deviation of the log size among a writer's glyphs of one symbol. */
    private static final double SIZE_SPREAD = 0.22;

    /** In typical strokes. Enlarged, a smaller mark can look like anything. */
    private static final double DOT = 0.25;

    private final Appearance appearance;
    private final float featuresLength;
    private final double logSize;
    private final boolean dot;
    private final Map<Glyph, Double> known = Collections.synchronizedMap(new WeakHashMap<>());

    /**
     * A glyph with this box.
     *
     * @param unit the {@link #unit} of the ink around it
     */
    public Glyph(Appearance appearance, Box box, double unit) {
        this.appearance = appearance;
        featuresLength = Embeddings.length(appearance.features());
        dot = !(box.side() > DOT * unit && unit > 0);
        logSize = dot ? 0 : Vectors.log((3 * box.height() + box.width()) / unit);
    }

    /** The mean height of the strokes that are neither dots nor bars, which is steadier than any median. */
    public static double unit(Ink line) {
        return unit(line.strokes().stream().map(Stroke::box).toList());
    }

    /** The same from the boxes of at least one stroke. */
    public static double unit(List<Box> strokes) {
        double[] heights = strokes.stream().mapToDouble(Box::height).sorted().toArray();
        double tall = heights[heights.length * 3 / 4];
        return Arrays.stream(heights)
                .filter(height -> height >= tall / 3)
                .map(height -> Math.min(height, 1.5 * tall))
                .average()
                .orElseThrow();
    }

    /** The symbol that the node's strokes show. None for a word, and for letters that share a stroke. */
    public static Optional<Symbol> symbolOf(Layout node) {
        boolean shared = node.child(Relation.RIGHT)
                .filter(next -> next.strokes().isEmpty()
                        && Character.isLetterOrDigit(next.symbol().charAt(0)))
                .isPresent();
        return node.strokes().isEmpty() || shared
                ? Optional.empty()
                : Symbols.standard().find(Handwritten.symbol(node.symbol()));
    }

    /** Whether it is large enough to have a shape. */
    public boolean hasShape() {
        return !dot;
    }

    Appearance appearance() {
        return appearance;
    }

    /** How much likelier this glyph is from the writer of the other than from anyone, if both have one shape. */
    double odds(Glyph other) {
        double embeddings = Embeddings.dot(appearance.embedding(), other.appearance.embedding());
        if (embeddings < UNLIKE) {
            return 0;
        }
        double features = Embeddings.dot(appearance.features(), other.appearance.features())
                / (featuresLength * other.featuresLength);
        return Vectors.exp((float)
                (USUAL + BY_EMBEDDING * (embeddings - USUAL_EMBEDDING) + BY_FEATURES * (features - USUAL_FEATURES)));
    }

    /** The same as {@link #odds}, for glyphs that meet again after every stroke. */
    double rememberedOdds(Glyph other) {
        return known.computeIfAbsent(other, this::odds);
    }

    /** From 0 to 1. */
    double sameSize(Glyph other) {
        double deviations = (logSize - other.logSize) / SIZE_SPREAD;
        return Vectors.exp((float) (-deviations * deviations / 2));
    }
}
