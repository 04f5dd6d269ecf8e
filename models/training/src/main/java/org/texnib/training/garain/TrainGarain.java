package org.texnib.training.garain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texnib.engines.garain.GarainModel;
import org.texnib.engines.garain.RuleBase;
import org.texnib.engines.garain.Script;
import org.texnib.evaluation.truth.Sample;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.glyphs.Glyph;
import org.texnib.training.glyphs.GlyphBank;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trains the engine for both scripts. */
@Command(name = "garain", description = "Trains the garain engine for the Latin and the Devanagari script.")
public final class TrainGarain implements Callable<Integer> {
    // One run of formulae in so many is kept out of the rules, for the regressions. A run is mostly one writer's.
    private static final int RUN = 50;
    private static final int ONE_IN = 7;

    private static final int GLYPHS_PER_SYMBOL = 40;

    /** Signs that look like a letter, and that the productions need. */
    private static final Set<String> ALSO = Set.of("\\prod", "\\wedge");

    @Mixin
    private CommonOptions options;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the two models go (${DEFAULT-VALUE}).")
    private Path out = Path.of("models/engines");

    @Override
    public Integer call() throws IOException {
        Files.createDirectories(out);
        List<Sample> samples = Corpus.load(options.data()).training();
        List<Glyph> glyphs = lacking(samples, GlyphBank.load(options.data(), List.of(), false));
        Random random = new Random(options.seed());
        GarainModel latin = train(samples, glyphs, random);
        Files.write(out.resolve(Script.LATIN.fileName()), latin.toBytes());
        GarainModel devanagari = new Devanagari(options.data()).train(latin, part(samples, true), random);
        Files.write(out.resolve(Script.DEVANAGARI.fileName()), devanagari.toBytes());
        return 0;
    }

    static GarainModel train(List<Sample> samples, List<Glyph> glyphs, Random random) {
        RuleBase rules = Lessons.rulesOfFormulae(part(samples, false)).plus(Lessons.rulesOfRareGlyphs(glyphs));
        return new GarainModel(
                rules, Lessons.decisions(rules, part(samples, true), Lessons.levels(samples, random), random));
    }

    static List<Sample> part(List<Sample> samples, boolean forRegressions) {
        return IntStream.range(0, samples.size())
                .filter(i -> i / RUN % ONE_IN == ONE_IN - 1 == forRegressions)
                .mapToObj(samples::get)
                .toList();
    }

    /** Glyphs of the table's symbols that the formulae lack and that have a shape of their own, without font styles. */
    static List<Glyph> lacking(List<Sample> samples, GlyphBank bank) {
        Set<String> present = samples.stream()
                .flatMap(sample -> sample.truth().nodes().stream())
                .map(Layout::symbol)
                .collect(Collectors.toSet());
        List<Glyph> glyphs = new ArrayList<>();
        for (Symbol symbol : Symbols.standard().all()) {
            String name = symbol.latex();
            if (!present.contains(name)
                    && !name.startsWith("\\math")
                    && (name.equals(symbol.shape()) || ALSO.contains(name))) {
                List<Glyph> own = new ArrayList<>(bank.own(name));
                Collections.shuffle(own, new Random(0));
                glyphs.addAll(own.subList(0, Math.min(GLYPHS_PER_SYMBOL, own.size())));
            }
        }
        return glyphs;
    }
}
