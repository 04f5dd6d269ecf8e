package org.texnib.recognition.internal.classifier;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.network.Dense;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.recognition.internal.resources.ModelFiles;

/**
 * A perceptron from {@link ShapeFeatures} to an embedding of unit length, and from that to the shapes of the symbol
 * table. It knows nothing of size, place or frequency. Safe to share between threads.
 */
public final class SymbolClassifier {
    /** The layers in the file of weights, in order. The first two are followed by a ReLU. */
    public static final List<String> LAYERS = List.of("first", "second", "embedding", "shapes");

    /** The class of strokes that belong to several symbols. */
    public static final String NO_SYMBOL = "(no symbol)";

    /** This share of belief is spread over all shapes, so that the classifier alone can rule nothing out. */
    private static final float DOUBT = 1e-3f;

    /** The probability granted to a shape about which the classifier can have no opinion. */
    private static final float NO_OPINION = 0.05f;

    private final List<Dense> layers;
    private final List<String> labels;
    private final Map<String, Integer> indices;
    private final int noSymbol;
    private final int dot;
    private final int[] words;
    private final RecentLooks recent = new RecentLooks();

    /** A classifier with these weights, whose labels are shapes and {@link #NO_SYMBOL}. */
    public SymbolClassifier(Weights weights) {
        if (weights.matrix(LAYERS.get(0)).rows() != ShapeFeatures.SIZE
                || !weights.labels().contains(NO_SYMBOL)) {
            throw new IllegalArgumentException("These are not weights for this symbol classifier");
        }
        layers = LAYERS.stream().map(name -> new Dense(weights, name)).toList();
        labels = weights.labels();
        indices = weights.indices();
        noSymbol = indices.remove(NO_SYMBOL);
        dot = indexOf(".");
        words = IntStream.range(0, labels.size())
                .filter(i -> Symbols.standard().role(labels.get(i)) == Symbol.Role.FUNCTION)
                .toArray();
    }

    /** The classifier with the shipped weights. The first call loads them. */
    public static SymbolClassifier standard() {
        return Shipped.CLASSIFIER;
    }

    public static SymbolClassifier load(ModelFiles files) {
        return files.read("symbols.weights", bytes -> new SymbolClassifier(Weights.parse(bytes)));
    }

    /** The shapes that it was trained on. */
    public List<String> shapes() {
        return labels.stream().filter(indices::containsKey).toList();
    }

    /** The index of a shape for {@link Appearance#logProb(int)}. All shapes that it was not trained on share one. */
    public int indexOf(String shape) {
        return indices.getOrDefault(shape, noSymbol);
    }

    /**
     * Judges the strokes of one symbol.
     *
     * @throws IllegalArgumentException if there are none
     */
    public Appearance look(Ink strokes) {
        if (strokes.isEmpty()) {
            throw new IllegalArgumentException("A symbol needs a stroke");
        }
        boolean oneStroke = strokes.strokes().size() == 1;
        return recent.of(ShapeFeatures.of(strokes), features -> judge(features, oneStroke));
    }

    private Appearance judge(float[] features, boolean oneStroke) {
        float[] embedding = embed(features);
        float[] scores = scores(embedding);
        float several = Vectors.softmax(scores.clone())[noSymbol];
        scores[noSymbol] = Float.NEGATIVE_INFINITY;
        float bestScore = Vectors.largest(scores);
        float[] probabilities = Vectors.softmax(scores);
        float familiarity = bestScore - (float) StrictMath.log(Vectors.largest(probabilities));
        // The untrained shapes are function names. They look like the trained ones, or like several symbols.
        float wordlike = several;
        for (int word : words) {
            wordlike += (1 - several) * probabilities[word];
        }
        for (int i = 0; i < probabilities.length; i++) {
            probabilities[i] = (1 - DOUBT) * probabilities[i] + DOUBT / probabilities.length;
        }
        probabilities[noSymbol] = Math.max(NO_OPINION, wordlike / 2);
        if (oneStroke) {
            // Enlarged, a dot can look like anything.
            probabilities[dot] = Math.max(probabilities[dot], NO_OPINION);
        }
        return new Appearance(this, features, embedding, probabilities, Math.max(DOUBT, 1 - several), familiarity);
    }

    /** The embedding of these features. */
    public float[] embed(float[] features) {
        float[] hidden = Vectors.relu(layers.get(0).apply(features));
        return Embeddings.unit(layers.get(2).apply(Vectors.relu(layers.get(1).apply(hidden))));
    }

    /** The raw score of each label of the weights. */
    public float[] scores(float[] embedding) {
        return layers.get(3).apply(embedding);
    }

    private static final class Shipped {
        static final SymbolClassifier CLASSIFIER = load(ModelFiles.standard());
    }
}
