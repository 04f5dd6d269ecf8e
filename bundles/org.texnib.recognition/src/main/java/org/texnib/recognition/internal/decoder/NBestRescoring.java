package org.texnib.recognition.internal.decoder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.texnib.recognition.Reading;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.layout.Layout;

/**
 * The readings that could still win, for a model that is too slow to take part in the search.
 *
 * @param margin how far below the best they may be
 */
record NBestRescoring(int most, double margin) {
    /** Adds the gain to their scores. Both lists have the best first. */
    List<Reading> rescored(List<Reading> readings, ToDoubleFunction<Layout> gains) {
        int close = 1;
        while (close < Math.min(most, readings.size())
                && readings.get(close).logProb() > readings.get(0).logProb() - margin) {
            close++;
        }
        if (close == 1) {
            return readings;
        }
        List<Reading> rescored = new ArrayList<>();
        double leastGain = Double.POSITIVE_INFINITY;
        for (Reading reading : readings) {
            Cancellation.check();
            // The others gain the least, and so stay behind.
            double gain = rescored.size() < close ? gains.applyAsDouble(reading.layout()) : leastGain;
            leastGain = Math.min(leastGain, gain);
            rescored.add(new Reading(reading.layout(), reading.logProb() + gain));
        }
        rescored.sort(Comparator.comparingDouble(reading -> -reading.logProb()));
        return rescored;
    }
}
