package org.texnib.recognition.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.cancellation.Cancellation;

/** Runs the network that sees all strokes at once. Its sizes come from the weights. */
public final class StrokeNetwork {
    private final List<Symbol> symbols;
    private final Map<String, Integer> labels;
    private final Dense window;
    private final Dense window2;
    private final Dense stroke;
    private final Dense stroke2;
    private final Dense edge;
    private final Dense edge2;
    private final List<AttentionLayer> layers = new ArrayList<>();
    private final Dense label;
    private final Dense root;
    private final Dense ends;
    private final Dense between;
    private final Dense pair;
    private final Dense together;
    private final Dense link;

    public StrokeNetwork(Weights weights) {
        labels = weights.indices();
        symbols = weights.labels().stream()
                .takeWhile(name -> !Runs.ALL.contains(name))
                .map(name -> Symbols.standard()
                        .find(name)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "symbols.tsv lacks " + name + ", which the stroke network reads")))
                .toList();
        window = new Dense(weights, "window");
        window2 = new Dense(weights, "window2");
        stroke = new Dense(weights, "stroke");
        stroke2 = new Dense(weights, "stroke2");
        edge = new Dense(weights, "edge");
        edge2 = new Dense(weights, "edge2");
        for (String layer : weights.attentionLayers()) {
            layers.add(new AttentionLayer(weights, layer));
        }
        label = new Dense(weights, "label");
        root = new Dense(weights, "root");
        ends = new Dense(weights, "child", "parent", "childGate", "parentGate");
        between = new Dense(weights, "between");
        pair = new Dense(weights, "pair");
        together = new Dense(weights, "together");
        link = new Dense(weights, "link");
    }

    /** The place of a label, which may be one of the {@link Runs}. */
    public OptionalInt indexOf(String name) {
        return labels.containsKey(name) ? OptionalInt.of(labels.get(name)) : OptionalInt.empty();
    }

    /** The symbol of each label before the {@link Runs}. */
    public List<Symbol> symbols() {
        return symbols;
    }

    /** Scores ink that has at least one stroke. Time and memory grow with the square of the strokes. */
    public StrokeScores score(Ink ink) {
        StrokeFeatures features = StrokeFeatures.of(ink);
        float[][] states = encodeStrokes(features);
        float[][] edgeChannels =
                Vectors.relu(edge2.applyToColumns(Vectors.relu(edge.applyToColumns(features.pairs()))));
        float[][] edges = Vectors.transpose(edgeChannels);
        for (AttentionLayer layer : layers) {
            Cancellation.check();
            layer.apply(states, edgeChannels, edges);
        }
        Arrays.setAll(states, i -> Vectors.normalised(states[i]));
        float[][] labelLogProbs = label.apply(states);
        Arrays.stream(labelLogProbs).forEach(Vectors::logSoftmax);
        float[][] pairs = encodePairs(states, edgeChannels);
        return new StrokeScores(labelLogProbs, togetherLogOdds(pairs, states.length), linkLogProbs(pairs, states));
    }

    private float[][] encodeStrokes(StrokeFeatures features) {
        float[][] windows =
                Arrays.stream(features.windows()).flatMap(Arrays::stream).toArray(float[][]::new);
        float[][] channels =
                Vectors.relu(window2.applyToColumns(Vectors.relu(window.applyToColumns(Vectors.transpose(windows)))));
        int path = StrokeFeatures.WINDOWS * channels.length;
        float[][] inputs = new float[features.wholes().length][path + StrokeFeatures.WHOLE];
        for (int i = 0; i < inputs.length; i++) {
            for (int k = 0; k < path; k++) {
                inputs[i][k] = channels[k % channels.length][i * StrokeFeatures.WINDOWS + k / channels.length];
            }
            System.arraycopy(features.wholes()[i], 0, inputs[i], path, StrokeFeatures.WHOLE);
        }
        return stroke2.applyToSparse(Vectors.relu(stroke.applyToSparse(inputs)));
    }

    private float[][] encodePairs(float[][] states, float[][] edgeChannels) {
        int n = states.length;
        float[][] byChannel = Vectors.transpose(ends.apply(states));
        float[][] pairs = between.applyToColumns(edgeChannels);
        for (int c = 0; c < pairs.length; c++) {
            float[] asChild = byChannel[c];
            float[] asParent = byChannel[pairs.length + c];
            float[] childGate = byChannel[2 * pairs.length + c];
            float[] parentGate = byChannel[3 * pairs.length + c];
            float[] channel = pairs[c];
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    channel[i * n + j] += asChild[i] + asParent[j] + childGate[i] * parentGate[j];
                }
            }
        }
        return Vectors.relu(pair.applyToColumns(Vectors.relu(pairs)));
    }

    private float[][] togetherLogOdds(float[][] pairs, int n) {
        float[] ordered = together.applyToColumns(pairs)[0];
        float[][] logOdds = new float[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                logOdds[i][j] = ordered[i * n + j] + ordered[j * n + i];
            }
        }
        return logOdds;
    }

    private float[][] linkLogProbs(float[][] pairs, float[][] states) {
        int n = states.length;
        float[][] byRelation = link.applyToColumns(pairs);
        float[][] logProbs = new float[n][n * StrokeScores.RELATIONS + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                for (int r = 0; r < StrokeScores.RELATIONS; r++) {
                    logProbs[i][j * StrokeScores.RELATIONS + r] = byRelation[r][i * n + j];
                }
            }
            logProbs[i][n * StrokeScores.RELATIONS] = root.apply(states[i])[0];
            Vectors.logSoftmax(logProbs[i]);
        }
        return logProbs;
    }
}
