package org.texnib.recognition.internal.language;

import org.texnib.recognition.layout.Layout;

/** What a formula gains when the neural model joins the n-grams. */
final class Rescorer {
    private final TokenIds tokens;
    private final Expectation expectation;
    private final NeuralModel.Prefix beginning;

    Rescorer(NeuralModel model, TokenIds tokens, Expectation expectation) {
        this.tokens = tokens;
        this.expectation = expectation;
        beginning = model.beginning();
    }

    double gain(Layout formula) {
        Comparison comparison = new Comparison();
        Cursor.read(formula, tokens, comparison);
        return comparison.gain;
    }

    /** Scores a formula with the neural model and without it. */
    private final class Comparison implements Cursor.Listener {
        private NeuralModel.Prefix prefix = beginning;
        private Expectation.Belief with = expectation.start();
        private Expectation.Belief without = with;
        private double gain;

        @Override
        public void token(Cursor before, int token) {
            prefix = prefix.upTo(before);
            Expectation.Step informed = expectation.of(before, with, token, prefix.probability(token));
            Expectation.Step plain = expectation.of(before, without, token);
            gain += informed.score() - plain.score();
            with = informed.belief();
            without = plain.belief();
        }
    }
}
