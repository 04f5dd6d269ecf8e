package org.texnib.ui.internal.model;

import java.util.List;
import java.util.Optional;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.teaching.Profile;

/** A symbol's LaTeX with samples of it, as far as the user has got. */
public record SymbolSamples(String latex, List<Ink> samples) {
    /** Leaves out the samples that are still empty. */
    public SymbolSamples {
        samples = samples.stream().filter(sample -> !sample.isEmpty()).toList();
    }

    /** Why it cannot be taught yet, as a sentence for the user. A new symbol needs more samples than a known one. */
    public Optional<String> obstacle(Profile profile) {
        if (latex.isBlank()) {
            return Optional.of("Type the symbol's LaTeX, and write the symbol once in each box.");
        }
        try {
            String symbol = Profile.symbolFor(latex);
            taughtTo(profile);
            boolean known =
                    Profile.isBuiltIn(symbol) || !profile.samples(symbol).isEmpty();
            if (known) {
                return samples.isEmpty()
                        ? Optional.of("Write " + symbol + " in your own way, in one box or more.")
                        : Optional.empty();
            }
            return samples.size() < Profile.RECOMMENDED_SAMPLES
                    ? Optional.of(symbol + " is new: write it in each of the boxes.")
                    : Optional.empty();
        } catch (IllegalArgumentException refusal) {
            return Optional.of(refusal.getMessage());
        }
    }

    public Profile taughtTo(Profile profile) {
        Profile taught = profile;
        for (Ink sample : samples) {
            taught = taught.with(latex, sample);
        }
        return taught;
    }
}
