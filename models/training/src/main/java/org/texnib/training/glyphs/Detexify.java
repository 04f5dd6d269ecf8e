package org.texnib.training.glyphs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.network.PenPath;

/** Detexify's symbols. Anyone on the web could add one, so scribbles and wrong labels are common. */
public final class Detexify {
    private static final int MOST_STROKES = 8;

    /** In sides of the glyph's box. Longer paths are shading or scribbling. */
    private static final double LONGEST_PATH = 14;

    /** In sides. A bullet with a shorter path was left hollow, and is a ring. */
    private static final double SHORTEST_FILLING = 5;

    /** In deviations. */
    private static final double TOLERANCE = 2.5;

    private Detexify() {}

    /** Every glyph as it was drawn, junk included, under the symbol table's name where it has one. */
    public static List<Glyph> raw(Path data) throws IOException {
        return GlyphFile.read(data.resolve("glyphs/detexify.jsonl.gz"), "detexify").stream()
                .filter(glyph -> !glyph.ink().isEmpty())
                .map(glyph -> glyph.as(symbolOf(glyph.symbol())))
                .toList();
    }

    static Split read(Path data) throws IOException {
        List<Glyph> plausible = raw(data).stream()
                .map(glyph -> glyph.with(Tidying.tidy(glyph.ink())))
                .filter(Detexify::isPlausible)
                .toList();
        Split split = new Split(new ArrayList<>(), new ArrayList<>());
        Map<String, Integer> seen = new HashMap<>();
        for (Glyph glyph : Outliers.without(plausible, TOLERANCE)) {
            long turn = Split.hash(glyph.symbol()) + seen.merge(glyph.symbol(), 1, Integer::sum);
            split.part(turn % Split.SHARE == 0).add(glyph);
        }
        return split;
    }

    static String symbolOf(String label) {
        if (label.equals("\\varkappa")) {
            // Many write their x so, and hardly anyone a kappa.
            return label;
        }
        return Symbols.standard()
                .canonical(label.replace("\\mathds", "\\mathbb").replace("\\sqrt{}", "\\sqrt"));
    }

    static boolean isPlausible(Glyph glyph) {
        Ink ink = glyph.ink();
        double length = ink.strokes().stream().mapToDouble(PenPath::lengthOf).sum();
        double side = ink.box().side();
        boolean filled = glyph.symbol().endsWith("bullet");
        return ink.strokes().size() <= MOST_STROKES
                && (filled ? length >= SHORTEST_FILLING * side : length <= LONGEST_PATH * side);
    }
}
