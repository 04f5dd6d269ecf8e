package org.texnib.editing.internal.correction;

import java.util.Optional;
import org.texnib.editing.internal.draft.Corrections;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.recognition.layout.Layout;

/**
 * A draft that is yet to be read.
 *
 * @param goal what it is meant to be read as. Only the differences from the last reading are corrected at first, since
 *     each correction ties the recogniser's hands for later strokes; more are added if those do not suffice
 */
public record Revision(Draft draft, Optional<Layout> goal) {
    public static Revision of(Draft draft) {
        return new Revision(draft, Optional.empty());
    }

    static Revision toward(Draft draft, Layout goal, Layout from) {
        return new Revision(draft.correcting(Corrections.toward(goal, from)), Optional.of(goal));
    }
}
