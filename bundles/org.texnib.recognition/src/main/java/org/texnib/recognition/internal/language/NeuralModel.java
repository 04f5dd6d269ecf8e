package org.texnib.recognition.internal.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.internal.network.Dense;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;

/**
 * A small transformer that predicts the next token from all of the formula so far. It either names a token or points at
 * an earlier one, so a rare letter is likely once it has been used. The labels of its weights are the symbols.
 */
public final class NeuralModel {
    public static final String EMBEDDING = "embedding";
    public static final String NAMING = "label";
    public static final String POINTING = "pointing";

    /** An earlier token is found by the state before it and the state after it. */
    public static final String BEFORE = "before";

    public static final String AFTER = "after";

    /** How many numbers {@link #inputs} gives. */
    public static final int INPUTS = 6;

    private final List<String> symbols;
    private final int tokens;
    private final float[][] embedding;
    private final List<CausalLayer> layers = new ArrayList<>();
    private final Dense outputs;
    private final int keyWidth;

    public NeuralModel(Weights weights) {
        symbols = weights.labels();
        tokens = weights.matrix(NAMING).columns();
        Matrix table = weights.matrix(EMBEDDING);
        embedding = new float[table.rows()][];
        Arrays.setAll(embedding, r -> part(table.values(), r * table.columns(), table.columns()));
        weights.attentionLayers().forEach(name -> layers.add(new CausalLayer(weights, name)));
        outputs = new Dense(weights, NAMING, POINTING, BEFORE, AFTER);
        keyWidth = weights.matrix(POINTING).columns();
    }

    /** The rows of the embedding for a place: the latest tokens of both views, and the kind of part that it is in. */
    public static int[] inputs(Cursor cursor, int tokens) {
        long part =
                cursor.outer().isEmpty() ? 0 : cursor.outer().get(cursor.outer().size() - 1);
        long tree = cursor.tree();
        long[] histories = {
            tree,
            tree >>> TokenIds.BITS,
            tree >>> 2 * TokenIds.BITS,
            cursor.text(),
            cursor.text() >>> TokenIds.BITS,
            part
        };
        int[] rows = new int[INPUTS];
        Arrays.setAll(rows, i -> i * tokens + (int) TokenIds.latest(histories[i], 1));
        return rows;
    }

    List<String> symbols() {
        return symbols;
    }

    /** Nothing read yet. For one thread. */
    public Prefix beginning() {
        return new Prefix(new Place[0], new float[0]);
    }

    private static float[] part(float[] values, int from, int length) {
        return Arrays.copyOfRange(values, from, from + length);
    }

    /**
     * What later places need of one.
     *
     * @param latest the token before it, which the key stands for
     * @param started the first half of the next place's key
     */
    private record Place(float[][] traces, int latest, float[] key, float[] started) {}

    /** The start of some formulae. It remembers its continuations, since rival readings mostly begin alike. */
    public final class Prefix {
        private final Place[] places;
        private final float[] probabilities;
        private final Map<Integer, Prefix> longer = new HashMap<>();

        private Prefix(Place[] places, float[] probabilities) {
            this.places = places;
            this.probabilities = probabilities;
        }

        /** The prefix up to this place, which is one token on. */
        public Prefix upTo(Cursor cursor) {
            return longer.computeIfAbsent((int) TokenIds.latest(cursor.text(), 1), latest -> extended(cursor, latest));
        }

        /** That this token comes next. */
        public double probability(int token) {
            return probabilities[token];
        }

        private Prefix extended(Cursor cursor, int latest) {
            float[] state = new float[embedding[0].length];
            for (int row : inputs(cursor, tokens)) {
                Vectors.addScaled(state, 1, embedding[row]);
            }
            float[][] traces = new float[layers.size()][];
            for (int i = 0; i < traces.length; i++) {
                float[][] earlier = new float[places.length][];
                for (int p = 0; p < places.length; p++) {
                    earlier[p] = places[p].traces[i];
                }
                traces[i] = layers.get(i).update(state, earlier);
            }
            float[] output = outputs.apply(Vectors.normalised(state));
            float[] key = part(output, tokens + 2 * keyWidth, keyWidth);
            if (places.length > 0) {
                Vectors.addScaled(key, 1, places[places.length - 1].started);
            }
            Place[] all = Arrays.copyOf(places, places.length + 1);
            all[places.length] = new Place(traces, latest, key, part(output, tokens + keyWidth, keyWidth));
            return new Prefix(all, predicted(output, all));
        }

        /** One softmax over the tokens and the places. The first place has no token before it. */
        private float[] predicted(float[] output, Place[] all) {
            float[] shares = Arrays.copyOf(output, tokens + all.length - 1);
            for (int p = 1; p < all.length; p++) {
                shares[tokens + p - 1] = Vectors.match(output, tokens, all[p].key, 0, keyWidth);
            }
            Vectors.softmax(shares);
            for (int p = 1; p < all.length; p++) {
                shares[all[p].latest] += shares[tokens + p - 1];
            }
            return shares;
        }
    }
}
