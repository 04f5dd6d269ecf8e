package org.texnib.training.tuning;

import java.util.List;
import java.util.Locale;
import org.texnib.evaluation.measure.Match;
import org.texnib.recognition.internal.decoder.Models;

/** Expressions right and token errors, both in percent. */
public record Score(int expressions, double right, double tokenErrors) {
    public static Score of(List<Trial> trials, Models models) {
        int right = 0;
        int errors = 0;
        int tokens = 0;
        for (Trial trial : trials) {
            int own = trial.tokenErrors(models);
            right += own == 0 ? 1 : 0;
            errors += own;
            tokens += Match.tokens(trial.sample().truth()).size();
        }
        return new Score(trials.size(), 100.0 * right / trials.size(), 100.0 * errors / tokens);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.1f%% of %d right, %.2f%% token errors", right, expressions, tokenErrors);
    }
}
