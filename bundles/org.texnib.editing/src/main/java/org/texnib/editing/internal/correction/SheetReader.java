package org.texnib.editing.internal.correction;

import java.util.List;
import org.texnib.editing.internal.draft.Corrections;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Recognizer;

/** Has drafts read, with hints that hold all but the corrections. Keep it off a UI thread. */
public record SheetReader(Recognizer recognizer, Hints hints) {
    private static final int MOST_ROUNDS = 3;

    /** The sheet's draft has more corrections than the revision's if its goal needed them. */
    public Sheet read(Revision revision) {
        Sheet sheet = read(revision.draft());
        for (int round = 0; round < MOST_ROUNDS && revision.goal().isPresent(); round++) {
            Draft draft = sheet.draft();
            List<Correction> missing = sheet.layout().stream()
                    .flatMap(layout -> Corrections.toward(revision.goal().get(), layout).stream())
                    .filter(correction -> !draft.corrections().contains(correction))
                    .toList();
            if (missing.isEmpty()) {
                break;
            }
            sheet = read(draft.correcting(missing));
        }
        return sheet;
    }

    public Sheet read(Draft draft) {
        return draft.ink().isEmpty()
                ? Sheet.unread(draft)
                : new Sheet(draft, recognizer.recognizePage(draft.ink(), hints.withCorrections(draft.corrections())));
    }
}
