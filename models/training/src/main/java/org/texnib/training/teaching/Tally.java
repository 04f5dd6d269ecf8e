package org.texnib.training.teaching;

import java.util.List;
import java.util.Locale;
import org.texnib.evaluation.measure.Match;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.teaching.Profile;

/** How the whole recogniser did on some expressions. */
record Tally(int expressions, int right, int tokens, int tokenErrors) {
    static final Tally NONE = new Tally(0, 0, 0, 0);

    static Tally of(List<Sample> samples, Profile profile) {
        Tally tally = NONE;
        for (Sample sample : samples) {
            Layout answer = read(sample, profile);
            tally = tally.plus(new Tally(
                    1,
                    Match.same(sample, answer) ? 1 : 0,
                    Match.tokens(sample.truth()).size(),
                    Match.tokenErrors(sample, answer)));
        }
        return tally;
    }

    static Layout read(Sample sample, Profile profile) {
        Hints hints = Hints.NONE.withReadings(1).withProfile(profile);
        return Recognizer.standard().recognize(sample.ink(), hints).best().layout();
    }

    Tally plus(Tally other) {
        return new Tally(
                expressions + other.expressions,
                right + other.right,
                tokens + other.tokens,
                tokenErrors + other.tokenErrors);
    }

    /** This, before teaching, beside the tally after it. */
    String against(Tally taught) {
        return String.format(
                Locale.ROOT,
                "of %d expressions %.1f%% right, then %.1f%%; token errors %.1f%%, then %.1f%% (%+.0f%%)",
                expressions,
                100.0 * right / expressions,
                100.0 * taught.right / expressions,
                100.0 * tokenErrors / tokens,
                100.0 * taught.tokenErrors / tokens,
                100.0 * (taught.tokenErrors - tokenErrors) / Math.max(1, tokenErrors));
    }
}
