package org.texnib.recognition.internal.language;

import org.texnib.recognition.layout.Layout;

/** What a formula gains when the recurrent model joins the n-grams. */
final class Rescorer {
    private final Tokens tokens;
    private final Expectation expectation;
    private final RecurrentModel.Prefix beginning;

    Rescorer(RecurrentModel model, Tokens tokens, Expectation expectation) {
        this.tokens = tokens;
        this.expectation = expectation;
        beginning = model.beginning();
    }

    double gain(Layout formula) {
        Comparison comparison = new Comparison();
        Cursor.read(formula, tokens, comparison);
        return comparison.gain;
    }

    /** Scores a formula with the recurrent model and without it. */
    private final class Comparison implements Cursor.Listener {
        private RecurrentModel.Prefix prefix = beginning;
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
