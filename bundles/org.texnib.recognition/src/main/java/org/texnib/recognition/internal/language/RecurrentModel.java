package org.texnib.recognition.internal.language;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texnib.recognition.internal.network.Dense;
import org.texnib.recognition.internal.network.LstmCell;
import org.texnib.recognition.internal.network.Matrix;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.network.Weights;

/** An LSTM that predicts the next token from all of the formula so far. The labels of its weights are the symbols. */
public final class RecurrentModel {
    public static final String EMBEDDING = "embedding";
    public static final String CELLS = "cells";
    public static final String OUTPUT = "output";

    private final List<String> symbols;
    private final Matrix embedding;
    private final LstmCell cells;
    private final Dense output;

    public RecurrentModel(Weights weights) {
        symbols = weights.labels();
        embedding = weights.matrix(EMBEDDING);
        cells = new LstmCell(weights, CELLS);
        output = new Dense(weights, OUTPUT);
    }

    /** What it is told at a place: the token before, or after a part, which kind of part that was. */
    public static int input(Cursor cursor) {
        return (int) Tokens.latest(cursor.tree(), 1);
    }

    List<String> symbols() {
        return symbols;
    }

    /** Nothing read yet. For one thread. */
    public Prefix beginning() {
        return new Prefix(cells.blank(), new float[0]);
    }

    /** The start of some formulae. It remembers its continuations, since rival readings mostly begin alike. */
    public final class Prefix {
        private final LstmCell.State state;
        private final float[] probabilities;
        private final Map<Integer, Prefix> longer = new HashMap<>();

        private Prefix(LstmCell.State state, float[] probabilities) {
            this.state = state;
            this.probabilities = probabilities;
        }

        /** The prefix up to this place, which is one token on. */
        public Prefix upTo(Cursor cursor) {
            return longer.computeIfAbsent(input(cursor), token -> {
                int width = embedding.columns();
                LstmCell.State next =
                        cells.after(state, Arrays.copyOfRange(embedding.values(), token * width, (token + 1) * width));
                return new Prefix(next, Vectors.softmax(output.apply(next.output())));
            });
        }

        /** That this token comes next. */
        public double probability(int token) {
            return probabilities[token];
        }
    }
}
