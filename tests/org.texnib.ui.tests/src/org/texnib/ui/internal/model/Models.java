package org.texnib.ui.internal.model;

import org.texnib.recognition.teaching.Profile;
import org.texnib.ui.internal.store.History;

public final class Models {
    private Models() {}

    /** Leaves nothing of one test for the next. */
    public static void clear(PanelContext context) {
        context.pending().clear();
        context.archive().history().change(history -> History.EMPTY);
        context.archive().profile().change(profile -> Profile.empty());
    }
}
