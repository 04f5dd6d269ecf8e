package org.texnib.engines.garain;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.texnib.recognition.ink.Box;

/** What the rule base holds for one symbol written in so many strokes: prototypes, definitions and its usual size. */
public final class Rule {
    /** More make the model larger and hardly better. */
    private static final int MOST_PROTOTYPES = 700;

    private static final double SIZE_DEVIATION = 0.4;

    /** For samples that were written alone, and so have no size: anything from a script to a capital. */
    private static final Normal ANY_SIZE = Normal.of(0, 0.6);

    /** Where samples come from, which decides what they can tell. */
    public enum Source {
        /** Cut from formulae. Their sizes count, and they are enough to show every order of strokes. */
        FORMULAE,
        /** Written alone, and few. */
        ALONE
    }

    private record Prior(float logFrequency, Normal width, Normal height) {}

    private final String symbol;
    private final int strokes;
    private final Source source;
    private final Prior prior;
    private final long[] prototypes;
    private final List<Definition> definitions;

    private Rule(
            String symbol, int strokes, Source source, Prior prior, long[] prototypes, List<Definition> definitions) {
        this.symbol = symbol;
        this.strokes = strokes;
        this.source = source;
        this.prior = prior;
        this.prototypes = prototypes;
        this.definitions = definitions;
    }

    /**
     * A rule for each number of strokes among the samples.
     *
     * @param frequency how often the symbol is expected among 100,000
     */
    public static List<Rule> learn(String symbol, List<Shape> samples, Source source, double frequency) {
        Normal width = source == Source.ALONE ? ANY_SIZE : size(samples, Box::width);
        Normal height = source == Source.ALONE ? ANY_SIZE : size(samples, Box::height);
        List<Rule> rules = new ArrayList<>();
        samples.stream()
                .collect(Collectors.groupingBy(Shape::strokes, TreeMap::new, Collectors.toList()))
                .forEach((strokes, all) -> {
                    List<Shape> kept = Medoids.spaced(all, MOST_PROTOTYPES);
                    Prior prior =
                            new Prior((float) StrictMath.log(frequency * all.size() / samples.size()), width, height);
                    long[] words = kept.stream()
                            .flatMapToLong(shape -> Arrays.stream(shape.words()))
                            .toArray();
                    rules.add(new Rule(symbol, strokes, source, prior, words, Definition.of(kept)));
                });
        return rules;
    }

    public String symbol() {
        return symbol;
    }

    int strokes() {
        return strokes;
    }

    boolean isFromFormulae() {
        return source == Source.FORMULAE;
    }

    /** The first classifier. */
    double distance(Shape shape) {
        return isFromFormulae() ? shape.nearest(prototypes) : shape.nearestInAnyOrder(prototypes);
    }

    /** The second classifier. */
    double logProb(Shape shape) {
        double best = Double.NEGATIVE_INFINITY;
        for (Definition definition : definitions) {
            best = Math.max(best, definition.logProb(shape));
        }
        return best;
    }

    double logFrequency() {
        return prior.logFrequency;
    }

    /** Takes values of {@link #logSize}. */
    double logProbOfSize(double logWidth, double logHeight) {
        return prior.width.logDensity(logWidth) + prior.height.logDensity(logHeight);
    }

    /** The addend keeps the thickness of a line from mattering. */
    static double logSize(double extent) {
        return StrictMath.log(extent + 0.15);
    }

    void write(DataOutputStream out) throws IOException {
        out.writeUTF(symbol);
        out.writeByte(strokes);
        out.writeBoolean(isFromFormulae());
        out.writeFloat(prior.logFrequency);
        prior.width.write(out);
        prior.height.write(out);
        out.writeInt(prototypes.length);
        for (long word : prototypes) {
            out.writeLong(word);
        }
        out.writeInt(definitions.size());
        for (Definition definition : definitions) {
            definition.write(out);
        }
    }

    static Rule read(DataInputStream in) throws IOException {
        Rule rule = new Rule(
                in.readUTF(),
                in.readByte(),
                in.readBoolean() ? Source.FORMULAE : Source.ALONE,
                new Prior(in.readFloat(), Normal.read(in), Normal.read(in)),
                new long[in.readInt()],
                new ArrayList<>());
        for (int i = 0; i < rule.prototypes.length; i++) {
            rule.prototypes[i] = in.readLong();
        }
        for (int left = in.readInt(); left > 0; left--) {
            rule.definitions.add(Definition.read(in, rule.strokes));
        }
        return rule;
    }

    private static Normal size(List<Shape> samples, ToDoubleFunction<Box> extent) {
        return Normal.fit(
                samples.stream()
                        .mapToDouble(shape -> logSize(extent.applyAsDouble(shape.box())))
                        .toArray(),
                SIZE_DEVIATION);
    }
}
