package org.texnib.training.glyphs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;

/** Real glyphs for the symbols of the table, and for the many other classes that Detexify has. */
public final class GlyphBank {
    private static final String CROHME = "crohme";

    /** A few of Unipen's writers gave a hundred of each glyph, and would drown the hundreds who gave one. */
    private static final int MOST_OF_A_WRITER = 5;

    private final SortedMap<String, List<Glyph>> byLabel = new TreeMap<>();
    private final LookAlikes lookAlikes = LookAlikes.standard();
    private final Map<String, List<List<Glyph>>> sources = new ConcurrentHashMap<>();

    GlyphBank(List<Glyph> glyphs) {
        for (Glyph glyph : glyphs) {
            byLabel.computeIfAbsent(glyph.symbol(), label -> new ArrayList<>()).add(glyph);
        }
    }

    /**
     * Reads and cleans the glyph files.
     *
     * @param crohme expressions whose symbols all join the bank: training ones, or validation ones if held back
     * @param heldBack whether to take the tenth of Detexify and of Unipen's writers that no model trains on
     */
    public static GlyphBank load(Path data, List<Sample> crohme, boolean heldBack) throws IOException {
        return of(crohme, Unipen.read(data), Detexify.read(data), heldBack);
    }

    /** The training bank and then the held-back one, for the price of one reading. */
    public static List<GlyphBank> loadBoth(Path data, List<Sample> training, List<Sample> validation)
            throws IOException {
        Split unipen = Unipen.read(data);
        Split detexify = Detexify.read(data);
        return List.of(of(training, unipen, detexify, false), of(validation, unipen, detexify, true));
    }

    private static GlyphBank of(List<Sample> crohme, Split unipen, Split detexify, boolean heldBack) {
        List<Glyph> glyphs = symbolsOf(crohme);
        glyphs.addAll(unipen.part(heldBack));
        glyphs.addAll(detexify.part(heldBack));
        return new GlyphBank(glyphs);
    }

    /** This bank with more glyphs. */
    public GlyphBank with(List<Glyph> more) {
        return new GlyphBank(Stream.concat(byLabel.values().stream().flatMap(List::stream), more.stream())
                .toList());
    }

    /** The glyphs of a symbol and of its look-alikes: a list for each source that has any, with a few of each writer. */
    public List<List<Glyph>> sources(String symbol) {
        return sources.computeIfAbsent(Symbols.standard().canonical(symbol), this::gather);
    }

    /** Every label that has glyphs of its own, in or outside the symbol table, sorted. */
    public List<String> labels() {
        return List.copyOf(byLabel.keySet());
    }

    /** The glyphs that were written as this very label. */
    public List<Glyph> own(String label) {
        return List.copyOf(byLabel.getOrDefault(label, List.of()));
    }

    /** Whether glyphs with this label stand in, as they are, for a symbol of the table. */
    public boolean isLent(String label) {
        return lookAlikes.isLent(label);
    }

    private List<List<Glyph>> gather(String symbol) {
        List<Glyph> glyphs = new ArrayList<>(own(symbol));
        for (LookAlikes.Loan loan : lookAlikes.of(symbol)) {
            own(loan.label()).forEach(glyph -> glyphs.add(loan.apply(glyph).as(symbol)));
        }
        SortedMap<String, List<Glyph>> bySource = new TreeMap<>();
        Map<String, Integer> byWriter = new HashMap<>();
        for (Glyph glyph : glyphs) {
            if (glyph.writer().isEmpty() || byWriter.merge(glyph.writer(), 1, Integer::sum) <= MOST_OF_A_WRITER) {
                bySource.computeIfAbsent(glyph.source(), source -> new ArrayList<>())
                        .add(glyph);
            }
        }
        return bySource.values().stream().map(List::copyOf).toList();
    }

    private static List<Glyph> symbolsOf(List<Sample> samples) {
        List<Glyph> glyphs = new ArrayList<>();
        for (Sample sample : samples) {
            for (Layout node : sample.truth().nodes()) {
                if (!node.strokes().isEmpty()) {
                    String symbol = Symbols.standard().canonical(node.symbol());
                    glyphs.add(new Glyph(symbol, sample.ink().select(node.strokes()), CROHME, sample.name()));
                }
            }
        }
        return glyphs;
    }
}
