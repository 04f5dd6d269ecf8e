package org.texnib.recognition;

import java.util.List;
import java.util.NoSuchElementException;

/**
 * The answer for one ink.
 *
 * @param readings the best first, no two with the same LaTeX; none only if the ink is empty
 * @param choices for each symbol of the best reading, in reading order; an engine may give none
 */
public record Recognition(List<Reading> readings, List<SymbolChoices> choices) {
    /** Copies the lists. */
    public Recognition {
        readings = List.copyOf(readings);
        choices = List.copyOf(choices);
    }

    public boolean isEmpty() {
        return readings.isEmpty();
    }

    /**
     * The likeliest reading.
     *
     * @throws NoSuchElementException if the ink was empty
     */
    public Reading best() {
        if (readings.isEmpty()) {
            throw new NoSuchElementException("There is no ink to read");
        }
        return readings.get(0);
    }
}
