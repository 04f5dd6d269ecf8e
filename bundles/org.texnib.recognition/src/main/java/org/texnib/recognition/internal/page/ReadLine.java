package org.texnib.recognition.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.classifier.Glyph;
import org.texnib.recognition.internal.classifier.Hand;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.internal.network.SparseInk;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** A line as it was read alone, ready to help the other lines and to be ranked again with their help. */
final class ReadLine {
    private static final double HAND = 1;

    /** For each pair of linked symbols that another line has too, since a derivation repeats itself. */
    private static final double REPEATED = 0.7;

    /** Two symbols, one the child of the other; or a symbol and the role of its script, since x_1 suggests x_2. */
    record Link(String parent, Relation relation, String child) {}

    private record Named(List<Integer> strokes, String symbol) {}

    /** One of the names that the readings give to some strokes, with its share of the belief in them. */
    private record Option(Named named, Glyph glyph, Symbol symbol, double share) {}

    private record Placed(Selection place, Recognition recognition) {}

    private final Recognition alone;
    private final Set<Glyph> glyphs = new HashSet<>();
    private final List<Hand.Example> examples = new ArrayList<>();
    private final List<List<Option>> doubts = new ArrayList<>();
    private final List<Link> links;
    private final Map<Named, Symbol> symbols = new HashMap<>();

    /** Only what some readings lack can change their order. These name the readings that have it. */
    private final Map<Named, List<Integer>> withName = new LinkedHashMap<>();

    private final Map<Link, List<Integer>> withLink = new LinkedHashMap<>();

    /** Numbering its readings again would take most of the time that an unchanged line needs. */
    private volatile Placed lastPlaced;

    ReadLine(Ink ink, Recognition alone, SymbolClassifier classifier) {
        this.alone = alone;
        lastPlaced = new Placed(new Selection(List.of()), alone);
        List<Reading> readings = alone.readings();
        links = links(readings.get(0).layout()).stream().distinct().toList();
        for (int i = 0; i < readings.size(); i++) {
            for (Layout node : readings.get(i).layout().nodes()) {
                Named named = new Named(node.strokes(), node.symbol());
                if (!withName.containsKey(named)) {
                    withName.put(named, new ArrayList<>());
                    Glyph.symbolOf(node).ifPresent(symbol -> symbols.put(named, symbol));
                }
                withName.get(named).add(i);
            }
            for (Link link : links(readings.get(i).layout())) {
                withLink.computeIfAbsent(link, key -> new ArrayList<>()).add(i);
            }
        }
        withLink.values()
                .removeIf(own ->
                        own.equals(IntStream.range(0, readings.size()).boxed().toList()));
        gatherGlyphs(SparseInk.rounded(Portions.inUnitSquare(ink)), classifier);
    }

    Recognition alone() {
        return alone;
    }

    List<Hand.Example> examples() {
        return examples;
    }

    /** Those of the best reading, each once. */
    List<Link> links() {
        return links;
    }

    /**
     * The recognition in the light of the page.
     *
     * @param hand of all lines
     * @param elsewhere whether another line has a link
     * @param place its strokes on the page, in whose numbering the answer is
     */
    Recognition among(Hand hand, Predicate<Link> elsewhere, Selection place, int wanted) {
        double[] scores = logProbs();
        for (List<Option> options : doubts) {
            double[] gains = options.stream()
                    .mapToDouble(o -> HAND * hand.logRatio(o.glyph, o.symbol, other -> !glyphs.contains(other)))
                    .toArray();
            // The hand chooses among names. It has no say in which strokes belong together.
            double mean = IntStream.range(0, gains.length)
                    .mapToDouble(i -> gains[i] * options.get(i).share)
                    .sum();
            for (int i = 0; i < gains.length; i++) {
                add(scores, withName.get(options.get(i).named), gains[i] - mean);
            }
        }
        withLink.forEach((link, own) -> add(scores, own, elsewhere.test(link) ? REPEATED : 0));
        Recognition placed = placed(place);
        List<Reading> ranked = IntStream.range(0, scores.length)
                .mapToObj(i -> new Reading(placed.readings().get(i).layout(), scores[i]))
                .sorted(Comparator.comparingDouble(reading -> -reading.logProb()))
                .limit(wanted)
                .toList();
        int best = IntStream.range(0, scores.length)
                .reduce((one, other) -> scores[other] > scores[one] ? other : one)
                .orElseThrow();
        return new Recognition(
                ranked,
                best == 0
                        ? placed.choices()
                        : choices(alone.readings().get(best).layout(), scores, place));
    }

    private Recognition placed(Selection place) {
        Placed last = lastPlaced;
        if (!last.place.equals(place)) {
            last = new Placed(place, place.inWhole(alone));
            lastPlaced = last;
        }
        return last.recognition;
    }

    private void gatherGlyphs(Ink ink, SymbolClassifier classifier) {
        double unit = Glyph.unit(ink);
        double[] beliefs = beliefs(logProbs());
        Map<List<Integer>, List<Named>> byStrokes = new LinkedHashMap<>();
        withName.keySet().stream()
                .filter(symbols::containsKey)
                .forEach(named -> byStrokes
                        .computeIfAbsent(named.strokes, key -> new ArrayList<>())
                        .add(named));
        byStrokes.forEach((strokes, names) -> {
            Ink drawn = ink.select(strokes);
            Glyph glyph = new Glyph(classifier.look(drawn), drawn.box(), unit);
            if (!glyph.hasShape()) {
                return;
            }
            glyphs.add(glyph);
            double all = names.stream().mapToDouble(n -> belief(n, beliefs)).sum() + Double.MIN_NORMAL;
            List<Option> options = new ArrayList<>();
            for (Named named : names) {
                double belief = belief(named, beliefs);
                Symbol symbol = symbols.get(named);
                options.add(new Option(named, glyph, symbol, belief / all));
                if (belief > 0.5) {
                    // A doubtful glyph is no witness.
                    examples.add(new Hand.Example(glyph, symbol, 2 * belief - 1));
                }
            }
            if (options.size() > 1) {
                doubts.add(options);
            }
        });
    }

    private List<SymbolChoices> choices(Layout best, double[] scores, Selection place) {
        double[] beliefs = beliefs(scores);
        Map<List<Integer>, List<String>> offered = new HashMap<>();
        alone.choices().forEach(choice -> offered.put(choice.strokes(), choice.symbols()));
        List<SymbolChoices> choices = new ArrayList<>();
        for (Layout node : best.nodes()) {
            if (node.strokes().isEmpty()) {
                continue;
            }
            Named named = new Named(node.strokes(), node.symbol());
            List<String> names = new ArrayList<>();
            if (withName.get(named).get(0) > 0) {
                names.add(node.symbol());
            }
            names.addAll(offered.getOrDefault(node.strokes(), namesOf(node.strokes())));
            choices.add(new SymbolChoices(
                    place.inWhole(node.strokes()),
                    Math.min(1, belief(named, beliefs)),
                    names.stream().distinct().toList()));
        }
        return choices;
    }

    private List<String> namesOf(List<Integer> strokes) {
        return withName.keySet().stream()
                .filter(named -> named.strokes.equals(strokes))
                .map(Named::symbol)
                .toList();
    }

    private double[] logProbs() {
        return alone.readings().stream().mapToDouble(Reading::logProb).toArray();
    }

    private double belief(Named named, double[] beliefs) {
        return withName.get(named).stream().mapToDouble(i -> beliefs[i]).sum();
    }

    private static double[] beliefs(double[] scores) {
        double best = Arrays.stream(scores).max().orElseThrow();
        double[] odds =
                Arrays.stream(scores).map(s -> Vectors.exp((float) (s - best))).toArray();
        double all = Arrays.stream(odds).sum();
        return Arrays.stream(odds).map(own -> own / all).toArray();
    }

    private static void add(double[] scores, List<Integer> readings, double gain) {
        readings.forEach(reading -> scores[reading] += gain);
    }

    private static List<Link> links(Layout layout) {
        List<Link> links = new ArrayList<>();
        for (Layout node : layout.nodes()) {
            node.children().forEach((relation, child) -> {
                links.add(new Link(node.symbol(), relation, child.symbol()));
                if (relation == Relation.SUB || relation == Relation.SUP) {
                    links.add(new Link(
                            node.symbol(),
                            relation,
                            Symbols.standard().role(child.symbol()).name()));
                }
            });
        }
        return links;
    }
}
