package org.texnib.training.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.teaching.Profile;
import org.texnib.training.glyphs.Glyph;

/**
 * A symbol outside the vocabulary, taught with three of its glyphs.
 *
 * @param others the rest of its glyphs
 */
record NewSymbol(String symbol, Profile profile, List<Glyph> others) {
    /** Symbols of real expressions whose place is about as wide as it is high, and on the axis. */
    private static final Set<String> PLACES = Set.of("+", "\\times", "a", "x", "n");

    /** The first three glyphs teach. */
    static NewSymbol of(List<Glyph> glyphs) {
        Profile profile = Profile.empty();
        for (Glyph glyph : glyphs.subList(0, Profile.RECOMMENDED_SAMPLES)) {
            profile = profile.with(glyph.symbol(), glyph.ink());
        }
        return new NewSymbol(
                glyphs.get(0).symbol(), profile, glyphs.subList(Profile.RECOMMENDED_SAMPLES, glyphs.size()));
    }

    /** Each of the other glyphs as a whole expression. */
    List<Sample> alone() {
        return others.stream()
                .map(glyph -> new Sample(symbol, glyph.ink(), Layout.of(symbol)))
                .toList();
    }

    /** Some of the other glyphs, each in place of one symbol of a real expression. */
    List<Sample> within(List<Sample> expressions, int count, Random random) {
        List<Sample> hosts =
                expressions.stream().filter(host -> place(host).isPresent()).toList();
        List<Sample> samples = new ArrayList<>();
        for (Glyph glyph : others.subList(0, Math.min(count, others.size()))) {
            Sample host = hosts.get(random.nextInt(hosts.size()));
            List<Integer> place = place(host).orElseThrow();
            samples.add(Substitution.in(
                    host, node -> node.strokes().equals(place) ? Optional.of(glyph) : Optional.empty()));
        }
        return samples;
    }

    /** Whether just the glyph's strokes are read as this symbol, whatever becomes of the rest. */
    boolean isFoundIn(Sample sample) {
        return strokesIn(Tally.read(sample, profile)).equals(strokesIn(sample.truth()));
    }

    private List<List<Integer>> strokesIn(Layout layout) {
        return layout.nodes().stream()
                .filter(node -> node.symbol().equals(symbol))
                .map(Layout::strokes)
                .toList();
    }

    private static Optional<List<Integer>> place(Sample host) {
        return host.truth().nodes().stream()
                .filter(node -> host.isSegmented() && PLACES.contains(node.symbol()))
                .map(Layout::strokes)
                .findFirst();
    }
}
