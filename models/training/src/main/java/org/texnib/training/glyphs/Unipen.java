package org.texnib.training.glyphs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texnib.latex.internal.symbols.Symbols;

/** Unipen's Latin letters, digits and punctuation, without what no one writes in a formula. */
final class Unipen {
    private static final Map<String, String> LATEX = Map.of(
            "{", "\\{",
            "}", "\\}",
            "%", "\\%",
            "#", "\\#",
            "&", "\\&",
            "_", "\\_",
            "$", "\\$",
            "\\", "\\backslash",
            "~", "\\sim",
            "'", "\\prime");

    /** These donors cut their letters out of joined-up words: they have lead-in strokes and lack dots and bars. */
    private static final Set<String> CURSIVE_DONORS = Set.of("mot", "sie");

    /** Some files hold only a part of a character; and in a formula, an I without serifs is a bar or a 1. */
    private static final Map<String, Integer> FEWEST_STROKES =
            Map.of("#", 4, "%", 3, "$", 2, "*", 3, "=", 2, "+", 2, "i", 2, "j", 2, "I", 2);

    private static final String ALWAYS_TWO_STROKES = "!?:;";

    /** A slashed zero is the empty set or phi to a mathematician, and a broken bar is nothing. */
    private static final String ALWAYS_ONE_STROKE = "0Oo|'`,-_/\\()<>^~";

    private static final int MOST_STROKES = 4;

    /** In deviations. Writers were told what to write, so few glyphs are wrong and rare forms are worth keeping. */
    private static final double TOLERANCE = 4;

    private Unipen() {}

    static Split read(Path data) throws IOException {
        List<Glyph> plausible = new ArrayList<>();
        for (Glyph glyph : GlyphFile.read(data.resolve("glyphs/unipen.jsonl.gz"), "unipen")) {
            if (isPlausible(glyph)) {
                String symbol = Symbols.standard().canonical(LATEX.getOrDefault(glyph.symbol(), glyph.symbol()));
                plausible.add(glyph.as(symbol).with(Tidying.tidy(glyph.ink())));
            }
        }
        Split split = new Split(new ArrayList<>(), new ArrayList<>());
        for (Glyph glyph : Outliers.without(plausible, TOLERANCE)) {
            split.part(Split.hash(glyph.writer()) % Split.SHARE == 0).add(glyph);
        }
        return split;
    }

    static boolean isPlausible(Glyph glyph) {
        String label = glyph.symbol();
        int strokes = glyph.ink().strokes().size();
        return !CURSIVE_DONORS.contains(glyph.writer().split("/", 2)[0])
                && strokes >= FEWEST_STROKES.getOrDefault(label, 1)
                && strokes <= MOST_STROKES
                && (strokes == 2 || !ALWAYS_TWO_STROKES.contains(label))
                && (strokes == 1 || !ALWAYS_ONE_STROKE.contains(label))
                && (".".equals(label) || !Tidying.isTooCoarse(glyph.ink()));
    }
}
