package org.texnib.ui.internal.model;

import java.util.Optional;
import org.texnib.recognition.document.Delimiters;

/**
 * The user's preferences.
 *
 * @param penWidth in pixels
 * @param trackpad whether holding Shift draws
 * @param inline none to do as the paper does
 * @param display none to do as the paper does
 * @param learn whether the hand is learnt from inserted formulae
 */
public record Settings(
        int penWidth,
        boolean trackpad,
        Optional<Delimiters.Inline> inline,
        Optional<Delimiters.Display> display,
        boolean learn,
        boolean keepHistory,
        boolean keepUnfinished) {
    /** What holds until the user changes it. */
    public static final Settings DEFAULT = new Settings(2, false, Optional.empty(), Optional.empty(), true, true, true);

    /** The delimiters to use in a paper that has these. */
    public Delimiters delimiters(Delimiters ofPaper) {
        return new Delimiters(inline.orElse(ofPaper.inline()), display.orElse(ofPaper.display()));
    }
}
