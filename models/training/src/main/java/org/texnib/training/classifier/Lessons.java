package org.texnib.training.classifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.texnib.evaluation.truth.Sample;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.glyphs.Glyph;
import org.texnib.training.glyphs.GlyphBank;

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

    Lessons(GlyphBank bank, List<Sample> expressions) {
        Map<String, List<List<Glyph>>> byShape = new LinkedHashMap<>();
        for (Symbol symbol : Symbols.standard().all()) {
            byShape.computeIfAbsent(symbol.shape(), shape -> new ArrayList<>()).addAll(bank.sources(symbol.latex()));
        }
        byShape.forEach((shape, sources) ->
                add(shape, sources.stream().map(Lessons::inks).toList(), 1));
        add(SymbolClassifier.NO_SYMBOL, List.of(straddlers(expressions)), NO_SYMBOL_WEIGHT);
        shipped = labels.size();
        for (String label : bank.labels()) {
            boolean outside = Symbols.standard().find(label).isEmpty() && !bank.isLent(label);
            if (outside && !Unseen.contains(label) && bank.own(label).size() >= SMALLEST_EXTRA) {
                add(label, List.of(inks(bank.own(label))), EXTRA_WEIGHT);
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

    /** Within a class, sources weigh by the root of their size, so that the largest does not drown the others. */
    private void add(String label, List<List<Ink>> sources, double importance) {
        int size = sources.stream().mapToInt(List::size).sum();
        if (size == 0) {
            return;
        }
        double weight = importance * StrictMath.pow(Math.min(size, LARGEST_SIZE), SIZE_POWER);
        double roots = sources.stream().mapToDouble(s -> Math.sqrt(s.size())).sum();
        for (List<Ink> source : sources) {
            pools.add(new Pool(labels.size(), source, weight * Math.sqrt(source.size()) / roots));
        }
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
