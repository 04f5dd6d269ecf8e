package org.texnib.recognition;

import java.util.List;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.teaching.Profile;

/**
 * What is known besides the ink.
 *
 * @param readings how many readings are wanted, at most; of a page, for each line
 * @param corrections oldest first
 * @param profile the user's hand: taught symbols, and formulae that were accepted
 * @param document the formulae already in the paper, whose notation becomes likelier
 */
public record Hints(int readings, List<Correction> corrections, Profile profile, List<Layout> document) {
    /** Five readings, and nothing known. */
    public static final Hints NONE = new Hints(5, List.of(), Profile.empty(), List.of());

    /** Copies the lists. */
    public Hints {
        if (readings < 1) {
            throw new IllegalArgumentException("At least one reading must be asked for, not " + readings);
        }
        corrections = List.copyOf(corrections);
        document = List.copyOf(document);
    }

    public Hints withReadings(int count) {
        return new Hints(count, corrections, profile, document);
    }

    public Hints withCorrections(List<Correction> changed) {
        return new Hints(readings, changed, profile, document);
    }

    public Hints withProfile(Profile changed) {
        return new Hints(readings, corrections, changed, document);
    }

    public Hints withDocument(List<Layout> formulae) {
        return new Hints(readings, corrections, profile, formulae);
    }
}
