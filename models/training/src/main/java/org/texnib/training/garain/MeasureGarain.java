package org.texnib.training.garain;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.texnib.engines.garain.GarainEngine;
import org.texnib.engines.garain.Script;
import org.texnib.engines.garain.Shape;
import org.texnib.engines.garain.Trace;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Trees;
import org.texnib.training.options.CommonOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Repeats the paper's Table III with the shipped models, for both scripts. */
@Command(name = "garain-tables", description = "Measures the garain engine's classifiers, fusions and second script.")
public final class MeasureGarain implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private CommonOptions options;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        List<Sample> test = Samples.readAll(options.data().resolve("crohme/test-2014.zip")).stream()
                .filter(sample -> sample.isSegmented() && Trees.sharesNoStroke(sample.truth()))
                .toList();
        FusionTable latin = new FusionTable(Script.LATIN.model());
        test.forEach(latin::add);
        latin.print("CROHME 2014", out);
        measureDevanagari(new Devanagari(options.data()), test, new Random(options.seed()), out);
        return 0;
    }

    static void measureDevanagari(Devanagari script, List<Sample> formulae, Random random, PrintWriter out) {
        FusionTable table = new FusionTable(Script.DEVANAGARI.model());
        script.heldBack().forEach(glyph -> table.add(new Shape(Trace.ofGlyph(glyph.ink())), glyph.symbol()));
        table.print("Devanagari letters by unseen writers, among all symbols", out);

        Recognizer engine = new GarainEngine(Script.DEVANAGARI::model);
        int letters = 0;
        int found = 0;
        for (Sample sample : Devanagari.rewritten(formulae, script.heldBack(), random)) {
            List<Layout> wanted = sample.truth().nodes().stream()
                    .filter(node -> node.symbol().startsWith("\\text"))
                    .toList();
            if (!wanted.isEmpty()) {
                Map<List<Integer>, String> read =
                        engine.recognize(sample.ink(), Hints.NONE.withReadings(1)).best().layout().nodes().stream()
                                .collect(Collectors.toMap(Layout::strokes, Layout::symbol));
                letters += wanted.size();
                found += (int) wanted.stream()
                        .filter(node -> node.symbol().equals(read.get(node.strokes())))
                        .count();
            }
        }
        out.printf(
                Locale.ROOT,
                "Set into formulae: %.1f%% of %d letters grouped and read%n",
                100.0 * found / letters,
                letters);
        out.flush();
    }
}
