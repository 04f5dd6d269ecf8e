package org.texnib.ui.internal.desk;

import org.texnib.recognition.teaching.Profile;
import org.texnib.ui.internal.store.History;

public final class Desks {
    private Desks() {}

    /** Leaves nothing of one test for the next. */
    public static void clear(Workroom room) {
        do {
            room.shelf().next();
        } while (!room.desk().draft().isEmpty());
        room.archive().history().change(history -> History.EMPTY);
        room.archive().profile().change(profile -> Profile.empty());
    }
}
