package org.texnib.training.language;

import static org.texnib.recognition.internal.language.NeuralModel.AFTER;
import static org.texnib.recognition.internal.language.NeuralModel.BEFORE;
import static org.texnib.recognition.internal.language.NeuralModel.EMBEDDING;
import static org.texnib.recognition.internal.language.NeuralModel.INPUTS;
import static org.texnib.recognition.internal.language.NeuralModel.NAMING;
import static org.texnib.recognition.internal.language.NeuralModel.POINTING;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.texnib.recognition.internal.language.CausalLayer;
import org.texnib.recognition.internal.language.NeuralModel;
import org.texnib.recognition.internal.language.TokenIds;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Weights;
import org.texnib.training.network.Exercise;
import org.texnib.training.network.RandomLayers;
import org.texnib.training.network.Tensors;
import org.texnib.training.network.Variables;

/**
 * The {@link NeuralModel} on a batch, as a differentiable twin of the plain Java one that ships.
 *
 * @param dropout the share of each addition to the state that is left out, chosen by the seed
 */
record Predictions(List<Sentence> sentences, float dropout, long seed) implements Exercise {
    private static final int LAYERS = 2;
    private static final int EXPANSION = 3;

    /** Leaves a place no share of a softmax. */
    private static final float UNSEEN = -1e4f;

    /** The first bias of a symbol that joins a trained model. */
    private static final float UNHEARD_OF = -4;

    /** The width must divide among the heads. */
    static Weights untrained(TokenIds tokens, int width, long seed) {
        RandomLayers layers = new RandomLayers(seed);
        layers.addTable(EMBEDDING, INPUTS * tokens.count(), width, 0.2);
        for (int i = 0; i < LAYERS; i++) {
            for (String part : List.of(".query", ".key", ".value", ".gathered")) {
                layers.add("layer" + i + part, width, width, 0.6);
            }
            layers.add("layer" + i + ".expand", width, EXPANSION * width, 0.6);
            layers.add("layer" + i + ".contract", EXPANSION * width, width, 0.6);
        }
        layers.add(NAMING, width, tokens.count(), 0.6);
        List.of(POINTING, BEFORE, AFTER).forEach(name -> layers.add(name, width, width / 2, 0.5));
        return layers.weights(tokens.symbols());
    }

    /** The trained weights for another symbol table. New symbols keep their untrained ones. */
    static Weights continued(Weights trained, Weights untrained) {
        Map<String, Matrix> matrices = new LinkedHashMap<>(trained.matrices());
        List.of(EMBEDDING, NAMING, NAMING + ".bias").forEach(name -> matrices.put(name, untrained.matrix(name)));
        int before = trained.matrix(NAMING).columns();
        int now = untrained.matrix(NAMING).columns();
        int width = trained.matrix(NAMING).rows();
        int marks = now - untrained.labels().size();
        for (int token = 0; token < now; token++) {
            int symbol = token < marks
                    ? token - marks
                    : trained.labels().indexOf(untrained.labels().get(token - marks));
            if (token >= marks && symbol < 0) {
                matrices.get(NAMING + ".bias").values()[token] = UNHEARD_OF;
                continue;
            }
            int old = marks + symbol;
            matrices.get(NAMING + ".bias").values()[token] =
                    trained.matrix(NAMING + ".bias").values()[old];
            for (int i = 0; i < width; i++) {
                matrices.get(NAMING).values()[i * now + token] =
                        trained.matrix(NAMING).values()[i * before + old];
            }
            for (int input = 0; input < INPUTS; input++) {
                System.arraycopy(
                        trained.matrix(EMBEDDING).values(),
                        (input * before + old) * width,
                        matrices.get(EMBEDDING).values(),
                        (input * now + token) * width,
                        width);
            }
        }
        return new Weights(untrained.labels(), matrices);
    }

    @Override
    public int size() {
        return sentences.stream().mapToInt(Sentence::length).sum();
    }

    @Override
    public <T> Tensors.Gradients gradients(Tensors<T> tensors, Weights weights) {
        return new Graph<>(this, tensors, weights).gradients();
    }

    /** A value for each place and each other place of a sentence. */
    private interface Pairs {
        float of(int place, int other);
    }

    /** Sentences are padded to the longest. */
    private static final class Graph<T> {
        private final Predictions batch;
        private final Tensors<T> t;
        private final Weights weights;
        private final Variables<T> variables;
        private final SplittableRandom random;
        private final int tokens;
        private final int width;
        private final int b;
        private final int n;

        Graph(Predictions batch, Tensors<T> tensors, Weights weights) {
            this.batch = batch;
            this.t = tensors;
            this.weights = weights;
            variables = new Variables<>(tensors, weights);
            random = new SplittableRandom(batch.seed);
            tokens = weights.matrix(NAMING).columns();
            width = weights.matrix(NAMING).rows();
            b = batch.sentences.size();
            n = batch.sentences.stream().mapToInt(Sentence::length).max().orElseThrow();
        }

        Tensors.Gradients gradients() {
            T states = thinned(t.product(inputs(), variables.get(EMBEDDING)));
            for (String layer : weights.attentionLayers()) {
                states = t.plus(states, attended(layer, t.normalised(states)));
                T expanded = t.relu(variables.dense(layer + ".expand", t.normalised(states)));
                states = t.plus(states, thinned(variables.dense(layer + ".contract", expanded)));
            }
            states = t.normalised(states);
            T shares = t.softmax(t.joined(variables.dense(NAMING, states), pointed(states)), 1);
            T right = t.sum(t.times(shares, targets()), 1);
            return variables.gradients(t.scaled(
                    t.sum(t.log(t.plus(right, t.constant(new float[] {1e-12f}, 1))), 0), -1));
        }

        private T attended(String layer, T states) {
            int heads = CausalLayer.FADING.size();
            float[] biases = new float[heads * n * n];
            for (int head = 0; head < heads; head++) {
                float fading = CausalLayer.FADING.get(head);
                float[] own = square((place, other) -> other > place ? UNSEEN : fading * (other - place));
                System.arraycopy(own, 0, biases, head * n * n, n * n);
            }
            T matches = matches(byHead(layer + ".query", states), byHead(layer + ".key", states), width / heads);
            T scores = t.plus(t.reshaped(matches, b, heads * n * n), t.constant(biases, 1, heads * n * n));
            T attention = t.reshaped(t.softmax(t.reshaped(scores, b * heads * n, n), 1), b * heads, n, n);
            T seen = t.reshaped(t.product(attention, byHead(layer + ".value", states)), b, heads, n, -1);
            return variables.dense(layer + ".gathered", t.reshaped(t.permuted(seen, 0, 2, 1, 3), b * n, -1));
        }

        /** For each place, the score of copying the token that was predicted at each earlier one. */
        private T pointed(T states) {
            T queries = t.reshaped(variables.dense(POINTING, states), b, n, -1);
            T before = matches(queries, t.reshaped(variables.dense(BEFORE, states), b, n, -1), width / 2);
            T after = matches(queries, t.reshaped(variables.dense(AFTER, states), b, n, -1), width / 2);
            T oneBack = t.constant(square((place, other) -> place == other + 1 ? 1 : 0), n, n);
            T shifted = t.reshaped(t.product(t.reshaped(after, b * n, n), oneBack), b, n * n);
            T earlierOnly = t.constant(square((place, other) -> other < place ? 0 : UNSEEN), 1, n * n);
            return t.reshaped(t.plus(t.plus(t.reshaped(before, b, n * n), shifted), earlierOnly), b * n, n);
        }

        private T matches(T queries, T keys, int size) {
            return t.scaled(t.product(queries, t.permuted(keys, 0, 2, 1)), (float) (1 / Math.sqrt(size)));
        }

        private T byHead(String layer, T states) {
            int heads = CausalLayer.FADING.size();
            T split = t.reshaped(variables.dense(layer, states), b, n, heads, -1);
            return t.reshaped(t.permuted(split, 0, 2, 1, 3), b * heads, n, -1);
        }

        private T thinned(T states) {
            float[] kept = new float[b * n * width];
            for (int i = 0; i < kept.length; i++) {
                kept[i] = random.nextFloat() < batch.dropout ? 0 : 1 / (1 - batch.dropout);
            }
            return t.times(states, t.constant(kept, b * n, width));
        }

        private T inputs() {
            int columns = INPUTS * tokens;
            float[] values = new float[b * n * columns];
            for (int s = 0; s < b; s++) {
                Sentence sentence = batch.sentences.get(s);
                for (int place = 0; place < sentence.length(); place++) {
                    for (int row : NeuralModel.inputs(sentence.places().get(place), tokens)) {
                        values[(s * n + place) * columns + row] = 1;
                    }
                }
            }
            return t.constant(values, b * n, columns);
        }

        /** Naming the token is right, and so is pointing at it. In the padding everything is. */
        private T targets() {
            int columns = tokens + n;
            float[] values = new float[b * n * columns];
            for (int s = 0; s < b; s++) {
                List<Integer> wanted = batch.sentences.get(s).tokens();
                for (int place = 0; place < wanted.size(); place++) {
                    int row = (s * n + place) * columns;
                    values[row + wanted.get(place)] = 1;
                    for (int other = 0; other < place; other++) {
                        values[row + tokens + other] = wanted.get(other).equals(wanted.get(place)) ? 1 : 0;
                    }
                }
                Arrays.fill(values, (s * n + wanted.size()) * columns, (s + 1) * n * columns, 1);
            }
            return t.constant(values, b * n, columns);
        }

        private float[] square(Pairs pairs) {
            float[] values = new float[n * n];
            for (int i = 0; i < values.length; i++) {
                values[i] = pairs.of(i / n, i % n);
            }
            return values;
        }
    }
}
