package org.texnib.engines.garain;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.engines.internal.Written;
import org.texnib.recognition.teaching.Profile;

/** The rules of all symbols, and the two classifiers that rank symbols by them. */
public final class RuleBase {
    /** The user teaches what the user writes, so a taught symbol is expected as often as a digit. */
    private static final double TAUGHT_FREQUENCY = 1500;

    /**
     * What the classifiers say of one symbol. Ranks start at 0.
     *
     * @param distance to the nearest prototype
     * @param logProb under the best definition's HMMs
     */
    public record Verdict(
            Rule rule, double distance, int distanceRank, double logProb, int hmmRank, double logProbOfSize) {}

    private final List<Rule> rules;
    private final TreeMap<Integer, List<Rule>> byStrokes;

    public RuleBase(List<Rule> rules) {
        this.rules = List.copyOf(rules);
        byStrokes = rules.stream().collect(Collectors.groupingBy(Rule::strokes, TreeMap::new, Collectors.toList()));
    }

    public RuleBase plus(RuleBase other) {
        return new RuleBase(Stream.concat(rules.stream(), other.rules.stream()).toList());
    }

    /** The rules that a user's samples give. This is how numerals of another script are added. */
    static RuleBase taught(Profile profile) {
        List<Rule> rules = new ArrayList<>();
        for (String symbol : profile.symbols()) {
            List<Shape> samples = profile.samples(symbol).stream()
                    .map(ink -> new Shape(Trace.ofGlyph(ink)))
                    .toList();
            rules.addAll(Rule.learn(Written.classOf(symbol), samples, Rule.Source.ALONE, TAUGHT_FREQUENCY));
        }
        return new RuleBase(rules);
    }

    List<Rule> withStrokes(int count) {
        return byStrokes.getOrDefault(count, List.of());
    }

    int mostStrokes() {
        return byStrokes.lastKey();
    }

    /** A verdict for each symbol that has a rule of as many strokes, in the first classifier's order. */
    public List<Verdict> rank(Shape shape) {
        List<Rule> tried = withStrokes(shape.strokes());
        double[] distances =
                tried.stream().mapToDouble(rule -> rule.distance(shape)).toArray();
        double[] logProbs =
                tried.stream().mapToDouble(rule -> rule.logProb(shape)).toArray();
        int[] hmmRanks = new int[tried.size()];
        int rank = 0;
        for (int i : ascending(tried.size(), i -> -logProbs[i])) {
            hmmRanks[i] = rank++;
        }
        double logWidth = Rule.logSize(shape.box().width());
        double logHeight = Rule.logSize(shape.box().height());
        List<Verdict> verdicts = new ArrayList<>();
        for (int i : ascending(tried.size(), i -> distances[i])) {
            Rule rule = tried.get(i);
            verdicts.add(new Verdict(
                    rule,
                    distances[i],
                    verdicts.size(),
                    logProbs[i],
                    hmmRanks[i],
                    rule.logProbOfSize(logWidth, logHeight)));
        }
        return verdicts;
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(rules.size());
        for (Rule rule : rules) {
            rule.write(out);
        }
    }

    static RuleBase read(DataInputStream in) throws IOException {
        List<Rule> rules = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            rules.add(Rule.read(in));
        }
        return new RuleBase(rules);
    }

    private static List<Integer> ascending(int count, ToDoubleFunction<Integer> key) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(key))
                .toList();
    }
}
