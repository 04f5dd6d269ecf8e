package org.texnib.training.teaching;

import java.io.IOException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.recognition.teaching.Profile;
import org.texnib.training.classifier.Unseen;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.glyphs.Detexify;
import org.texnib.training.glyphs.Glyph;
import org.texnib.training.teaching.Hands.Hand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Measures teaching through the whole recogniser. */
@Command(
        name = "teaching",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Measures what teaching a hand gains, how well new symbols are read, and what they cost.")
public final class MeasureTeaching implements Callable<Integer> {
    /** Expressions for each new symbol. */
    private static final int HOSTS = 10;

    /** The gain depends on which of the one writer's glyphs teach, so several choices are measured together. */
    private static final int DRAWS = 10;

    @Spec
    private CommandSpec spec;

    @Option(names = "--data", paramLabel = "DIR", description = "The folder of corpora.")
    private Path data = Path.of("../shared/data");

    @Option(
            names = "--tuning",
            description = "Measure on the sets for choosing constants: held-back Unipen writers, other Detexify"
                    + " classes and the validation expressions.")
    private boolean tuning;

    @Option(names = "--seed", paramLabel = "N", description = "Decides which glyphs teach.")
    private long seed = 1;

    @Override
    public Integer call() throws IOException {
        Random random = new Random(seed);
        List<Sample> crohme;
        if (tuning) {
            crohme = Corpus.load(data).validation();
            measureHands(Hands.heldBack(data, crohme, random));
        } else {
            crohme = Samples.readAll(data.resolve("crohme/test-2014.zip"));
            measureHands(Hands.oneWriter(data, DRAWS, random));
        }
        List<String> classes = tuning ? Unseen.TUNING : Unseen.REPORT;
        List<Glyph> glyphs = Detexify.raw(data).stream()
                .filter(glyph -> classes.contains(glyph.symbol()))
                .toList();
        List<NewSymbol> symbols = Hands.shuffledBy(glyphs, Glyph::symbol, random).values().stream()
                .map(NewSymbol::of)
                .toList();
        measureNewSymbols(symbols, crohme, random);
        Profile all = symbols.stream().map(NewSymbol::profile).reduce(Profile.empty(), Profile::withAll);
        String cost = Tally.of(crohme, Profile.empty()).against(Tally.of(crohme, all));
        print("CROHME, all %d new symbols taught at once: %s", symbols.size(), cost);
        return 0;
    }

    private void measureHands(List<Hand> hands) {
        Tally before = Tally.NONE;
        Tally after = Tally.NONE;
        Map<List<Sample>, Tally> untaught = new IdentityHashMap<>();
        for (Hand hand : hands) {
            before = before.plus(untaught.computeIfAbsent(hand.expressions(), own -> Tally.of(own, Profile.empty())));
            after = after.plus(Tally.of(hand.expressions(), hand.profile()));
        }
        print("Own hand: %s", before.against(after));
    }

    private void measureNewSymbols(List<NewSymbol> symbols, List<Sample> expressions, Random random) {
        Tally alone = Tally.NONE;
        long found = 0;
        int hosts = 0;
        for (NewSymbol symbol : symbols) {
            Tally own = Tally.of(symbol.alone(), symbol.profile());
            List<Sample> within = symbol.within(expressions, HOSTS, random);
            alone = alone.plus(own);
            found += within.stream().filter(symbol::isFoundIn).count();
            hosts += within.size();
            spec.commandLine().getErr().println(symbol.symbol() + ": " + own.right() + " of " + own.expressions());
        }
        print("New symbols, alone: %.1f%% of %d", 100.0 * alone.right() / alone.expressions(), alone.expressions());
        print("New symbols, within an expression: %.1f%% of %d", 100.0 * found / hosts, hosts);
    }

    private void print(String format, Object... values) {
        spec.commandLine().getOut().println(String.format(Locale.ROOT, format, values));
    }
}
