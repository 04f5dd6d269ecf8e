package org.texnib.recognition.internal.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.texnib.recognition.Reading;
import org.texnib.recognition.internal.Cancellation;

/** Lets the recurrent model decide between the closest readings. It is too slow to take part in the search. */
final class Rescorer {
    private static final double CLOSE = 5;
    private static final int MOST = 10;

    private final Tokens tokens;
    private final Expectation expectation;
    private final RecurrentModel.Prefix beginning;

    Rescorer(RecurrentModel model, Tokens tokens, Expectation expectation) {
        this.tokens = tokens;
        this.expectation = expectation;
        beginning = model.beginning();
    }

    /** Both lists have the best first. */
    List<Reading> rescored(List<Reading> readings) {
        int close = 1;
        while (close < Math.min(MOST, readings.size())
                && readings.get(close).logProb() > readings.get(0).logProb() - CLOSE) {
            close++;
        }
        if (close == 1) {
            return readings;
        }
        List<Reading> rescored = new ArrayList<>();
        double leastGain = Double.POSITIVE_INFINITY;
        for (Reading reading : readings) {
            // The others gain the least, and so stay behind.
            double gain = rescored.size() < close ? gain(reading) : leastGain;
            leastGain = Math.min(leastGain, gain);
            rescored.add(new Reading(reading.layout(), reading.logProb() + gain));
        }
        rescored.sort(Comparator.comparingDouble(reading -> -reading.logProb()));
        return rescored;
    }

    private double gain(Reading reading) {
        Cancellation.check();
        Comparison comparison = new Comparison();
        Cursor.read(reading.layout(), tokens, comparison);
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
