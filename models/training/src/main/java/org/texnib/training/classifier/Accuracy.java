package org.texnib.training.classifier;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.classifier.Appearance;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.training.glyphs.Glyph;
import org.texnib.training.glyphs.GlyphBank;

/** How often a classifier's first and first three shapes hold the right one, by source. */
final class Accuracy {
    private static final int FEW = 3;

    private Accuracy() {}

    /** One line, over each symbol's own glyphs but at most so many from a source, each changed first. */
    static String of(SymbolClassifier classifier, GlyphBank bank, int most, UnaryOperator<Ink> change) {
        int[] shapes =
                classifier.shapes().stream().mapToInt(classifier::indexOf).toArray();
        Map<String, Hits> hits = new TreeMap<>();
        for (Symbol symbol : Symbols.standard().all()) {
            Map<String, List<Glyph>> sources =
                    bank.own(symbol.latex()).stream().collect(Collectors.groupingBy(Glyph::source));
            sources.forEach((source, glyphs) -> {
                int count = Math.min(most, glyphs.size());
                for (int i = 0; i < count; i++) {
                    Ink ink = change.apply(glyphs.get(i * glyphs.size() / count).ink());
                    int rank = rank(classifier.look(ink), symbol.shape(), shapes);
                    hits.merge(source, new Hits(1, rank == 0 ? 1 : 0, rank < FEW ? 1 : 0), Hits::plus);
                }
            });
        }
        return hits.entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    private static int rank(Appearance appearance, String shape, int[] shapes) {
        double logProb = appearance.logProb(shape);
        int better = 0;
        for (int other : shapes) {
            better += appearance.logProb(other) > logProb ? 1 : 0;
        }
        return better;
    }

    private record Hits(int glyphs, int first, int amongFew) {
        Hits plus(Hits other) {
            return new Hits(glyphs + other.glyphs, first + other.first, amongFew + other.amongFew);
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%.1f%% (top three %.1f%%) of %d",
                    100.0 * first / glyphs,
                    100.0 * amongFew / glyphs,
                    glyphs);
        }
    }
}
