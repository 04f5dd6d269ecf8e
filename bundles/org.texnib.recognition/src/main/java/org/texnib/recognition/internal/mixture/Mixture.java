package org.texnib.recognition.internal.mixture;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Collectors;

/** How much each model counts in the score of a reading: {@code models/mixture.properties}. */
public final class Mixture {
    /** The terms of the score. */
    public enum Weight {
        /** The stroke network's belief in a group of strokes. */
        SEGMENT,
        /** Its belief in their symbol. */
        LABEL,
        /** Its belief in their parent and relation. */
        LINK,

        /** The symbol classifier's belief in the shape. */
        SHAPE,
        /** Its belief that the strokes are one symbol at all. */
        WHOLE,
        /** How far a poor spelling speaks against the strokes being a word. */
        SPELLING,

        /** How well the sizes and levels of the symbols fit their names and links. */
        PLACEMENT,
        LANGUAGE,
        /** The log odds of the neural language model against the n-grams. */
        NEURAL,
        /** Takes out how common a symbol is, which both the network and the language model know. */
        PRIOR,
        /** Added for each token, against the language model's liking for short formulae. */
        TOKEN,

        /** How alike the glyphs of a repeated letter or digit are. */
        CONSISTENCY,

        /** The log odds that a token among odd symbols still keeps to the syntax. */
        SYNTAX,
        /** The log odds that a formula starts as usual mathematics, rather than as symbols without sense. */
        WELL_FORMED_START,
        /** The log odds that it stays as it is for one more token. */
        WELL_FORMED_STAY,
        /** What the document's liking for a token counts, beyond its part in the language model. */
        DOCUMENT,
        /** The log odds that a formula starts in the document's notation. They bound what an unrelated one can cost. */
        IN_NOTATION_START,
        /** The log odds that it stays in that notation, or out of it, for one more token. */
        IN_NOTATION_STAY,
        /** How many sightings of a history in the document count as much as one different token after it. */
        NGRAM_SMOOTHING,
        /** The same for the document's symbols without their history. */
        VOCABULARY,
        /** The power with which a symbol that the document favours is likelier in every context. */
        UNIGRAM_ADAPTATION;

        private String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Weights that are tuned together. */
    public enum Group {
        RECOGNITION(Weight.SEGMENT, Weight.WELL_FORMED_STAY),
        DOCUMENT(Weight.DOCUMENT, Weight.UNIGRAM_ADAPTATION);

        private final List<Weight> weights;

        Group(Weight first, Weight last) {
            weights = List.copyOf(EnumSet.range(first, last));
        }

        public List<Weight> weights() {
            return weights;
        }
    }

    private final double[] values;

    private Mixture(double[] values) {
        this.values = values;
    }

    public static Mixture parse(String text) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Mixture(Arrays.stream(Weight.values())
                .mapToDouble(weight -> number(
                        weight.key(), properties.getProperty(weight.key(), "").strip()))
                .toArray());
    }

    public double of(Weight weight) {
        return values[weight.ordinal()];
    }

    public Mixture with(Weight weight, double value) {
        double[] changed = values.clone();
        changed[weight.ordinal()] = value;
        return new Mixture(changed);
    }

    /** The text that {@link #parse} reads. */
    @Override
    public String toString() {
        return Arrays.stream(Weight.values())
                .map(weight -> String.format(Locale.ROOT, "%s=%.3f\n", weight.key(), of(weight)))
                .collect(Collectors.joining());
    }

    private static double number(String key, String text) {
        if (!text.matches("-?\\d+(\\.\\d+)?")) {
            throw new IllegalArgumentException("mixture.properties needs a number for " + key + ", not '" + text + "'");
        }
        return Double.parseDouble(text);
    }
}
