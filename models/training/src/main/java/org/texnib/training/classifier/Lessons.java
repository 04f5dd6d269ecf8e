package org.texnib.training.classifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.texnib.evaluation.truth.Sample;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.glyphs.Glyph;
import org.texnib.training.glyphs.GlyphBank;
import org.texnib.training.synthesis.Composed;

/**
 * The classes to learn and how often each is shown. First come those that are shipped: the table's shapes and "no
 * symbol". Detexify's other classes follow; they only make the embedding tell more symbols apart.
 */
final class Lessons {
    /** A class is shown in proportion to its size to this power, so that common and rare ones are both learnt. */
    private static final double SIZE_POWER = 0.35;

    private static final int LARGEST_SIZE = 4000;
    private static final int SMALLEST_EXTRA = 8;
    private static final double EXTRA_WEIGHT = 0.35;
    private static final double NO_SYMBOL_WEIGHT = 8;

    /** Strokes of several symbols are taken to be as common as this many shapes together. */
    private static final double NO_SYMBOL_PRIOR = 10;

    private final List<String> labels = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private final List<Pool> pools = new ArrayList<>();
    private final int shipped;
    private final double[] ends;

    /** A glyph and the index of its class. */
    record Example(int label, Ink ink) {}

    private record Pool(int label, List<Ink> inks, double weight) {}

    /** Glyphs of one origin, and their weight within their class. */
    private record Source(List<Ink> inks, double weight) {
        /** By the root of its size, so that the largest does not drown the others. */
        Source(List<Ink> inks) {
            this(inks, Math.sqrt(inks.size()));
        }
    }

    /** The pairs are letters that share a stroke. Without the composed glyphs it would veto forms that the network knows. */
    Lessons(GlyphBank bank, Map<String, Composed> composed, List<Sample> expressions, List<Glyph> pairs) {
        Map<String, List<Source>> byShape = new LinkedHashMap<>();
        for (Symbol symbol : Symbols.standard().all()) {
            byShape.computeIfAbsent(symbol.shape(), shape -> new ArrayList<>())
                    .addAll(sources(bank.sources(symbol.latex()), Optional.ofNullable(composed.get(symbol.latex()))));
        }
        byShape.forEach((shape, sources) -> add(shape, sources, 1));
        add(
                SymbolClassifier.NO_SYMBOL,
                List.of(new Source(straddlers(expressions)), new Source(inks(pairs))),
                NO_SYMBOL_WEIGHT);
        shipped = labels.size();
        for (String label : bank.labels()) {
            boolean outside = Symbols.standard().find(label).isEmpty() && !bank.isLent(label);
            if (outside && !Unseen.contains(label) && bank.own(label).size() >= SMALLEST_EXTRA) {
                add(label, List.of(new Source(inks(bank.own(label)))), EXTRA_WEIGHT);
            }
        }
        ends = pools.stream().mapToDouble(Pool::weight).toArray();
        for (int i = 1; i < ends.length; i++) {
            ends[i] += ends[i - 1];
        }
    }

    List<String> labels() {
        return List.copyOf(labels);
    }

    List<String> shippedLabels() {
        return List.copyOf(labels.subList(0, shipped));
    }

    /** What to add to a class's score so that it no longer shows how often the class was drawn. */
    double priorCorrection(int label) {
        double wanted = SymbolClassifier.NO_SYMBOL.equals(labels.get(label)) ? NO_SYMBOL_PRIOR : 1;
        return StrictMath.log(wanted / weights.get(label));
    }

    Example draw(RandomGenerator random) {
        int found = Arrays.binarySearch(ends, random.nextDouble(ends[ends.length - 1]));
        Pool pool = pools.get(found < 0 ? -found - 1 : found);
        return new Example(pool.label, pool.inks.get(random.nextInt(pool.inks.size())));
    }

    private static List<Source> sources(List<List<Glyph>> written, Optional<Composed> composed) {
        List<Source> sources = new ArrayList<>();
        written.forEach(glyphs -> sources.add(new Source(inks(glyphs))));
        double real = Math.max(1, sources.stream().mapToDouble(Source::weight).sum());
        composed.ifPresent(made -> sources.add(new Source(made.inks(), real * made.share())));
        return sources;
    }

    private void add(String label, List<Source> sources, double importance) {
        int size = sources.stream().mapToInt(source -> source.inks.size()).sum();
        if (size == 0) {
            return;
        }
        double weight = importance * StrictMath.pow(Math.min(size, LARGEST_SIZE), SIZE_POWER);
        double all = sources.stream().mapToDouble(Source::weight).sum();
        sources.stream()
                .filter(source -> !source.inks.isEmpty())
                .forEach(source -> pools.add(new Pool(labels.size(), source.inks, weight * source.weight / all)));
        labels.add(label);
        weights.add(weight);
    }

    private static List<Ink> inks(List<Glyph> glyphs) {
        return glyphs.stream().map(Glyph::ink).toList();
    }

    /** Runs of two to four strokes, in the order of writing, that belong to more than one symbol. */
    static List<Ink> straddlers(List<Sample> expressions) {
        List<Ink> runs = new ArrayList<>();
        for (Sample sample : expressions) {
            int[] owners = new int[sample.ink().strokes().size()];
            for (Layout node : sample.truth().nodes()) {
                node.strokes().forEach(stroke -> owners[stroke] = node.strokes().get(0));
            }
            for (int from = 0; from < owners.length; from++) {
                int to = Math.min(owners.length, from + 2 + (from + runs.size()) % 3);
                if (Arrays.stream(owners, from, to).distinct().count() > 1) {
                    runs.add(new Ink(sample.ink().strokes().subList(from, to)));
                }
            }
        }
        return runs;
    }
}
