package org.texnib.recognition;

import java.util.List;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.teaching.Profile;

/**
 * What is known besides the ink.
 *
 * @param readings how many readings are wanted, at most; of a page, for each line
 * @param corrections oldest first
 * @param profile the user's hand: taught symbols, and formulae that were accepted
 * @param document the formulae already in the paper, whose notation becomes likelier
 * @param words those of the paper's running text, the commonest first, which become likelier in any language
 */
public record Hints(
        int readings, List<Correction> corrections, Profile profile, List<Layout> document, List<String> words) {
    /** Five readings, and nothing known. */
    public static final Hints NONE = new Hints(5, List.of(), Profile.empty(), List.of());

    /** Copies the lists. */
    public Hints {
        if (readings < 1) {
            throw new IllegalArgumentException("At least one reading must be asked for, not " + readings);
        }
        corrections = List.copyOf(corrections);
        document = List.copyOf(document);
        words = List.copyOf(words);
    }

    /** Of the paper, only its formulae are known. */
    public Hints(int readings, List<Correction> corrections, Profile profile, List<Layout> document) {
        this(readings, corrections, profile, document, List.of());
    }

    public Hints withReadings(int count) {
        return new Hints(count, corrections, profile, document, words);
    }

    public Hints withCorrections(List<Correction> changed) {
        return new Hints(readings, changed, profile, document, words);
    }

    public Hints withProfile(Profile changed) {
        return new Hints(readings, corrections, changed, document, words);
    }

    /** These formulae, in place of all that was known of the paper. */
    public Hints withDocument(List<Layout> formulae) {
        return new Hints(readings, corrections, profile, formulae);
    }

    /** The paper's formulae and words. */
    public Hints withPaper(Paper paper) {
        return new Hints(readings, corrections, profile, paper.formulae(), paper.words());
    }
}
