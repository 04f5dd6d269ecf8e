package org.texnib.evaluation.run;

import java.util.List;

/**
 * Something that is measured for each trial and summed up over all.
 *
 * @param <T> the score of one trial, which must not hold its ink: all scores are kept to the end
 */
public interface Measure<T> {
    /** Called from any thread. */
    T score(Trial trial);

    /**
     * The lines of the summary.
     *
     * @param scores at least one
     * @param files how many there were, with those that could not be scored
     */
    List<Figure> figures(List<T> scores, int files);
}
