package org.texnib.ui.internal.desk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.texnib.ui.internal.draft.Draft;
import org.texnib.ui.internal.store.Kept;

/** Unfinished ink: set aside while another formula is on the desk, and stored so that it outlives Eclipse. */
public final class Shelf {
    private final Desk desk;
    private final Kept<List<Draft>> stored;
    private final Supplier<Settings> settings;
    private final Deque<Draft> aside = new ArrayDeque<>();

    /** What was last brought to the desk from elsewhere; while it is unchanged, there is nothing in it to lose. */
    private Optional<Draft> borrowed = Optional.empty();

    public Shelf(Desk desk, Kept<List<Draft>> stored, Supplier<Settings> settings) {
        this.desk = desk;
        this.stored = stored;
        this.settings = settings;
        stored.whenLoaded(this::restore);
    }

    /** Brings a past formula to the desk, unless it is there already, perhaps with changes. */
    public void reopen(Draft draft) {
        if (!borrowed.equals(Optional.of(draft)) || desk.draft().isEmpty()) {
            giveBack();
            bring(draft);
            borrowed = Optional.of(draft);
        }
    }

    /** Puts this on the desk. What was there returns after the next insertion. */
    public void bring(Draft draft) {
        if (!desk.draft().isEmpty()) {
            aside.push(desk.draft());
        }
        borrowed = Optional.empty();
        desk.replace(draft);
    }

    /** Takes a past formula off the desk again, if it was only looked at. */
    public void giveBack() {
        if (borrowed.equals(Optional.of(desk.draft()))) {
            next();
        }
    }

    /** Clears the desk for what was set aside, or for a new formula. */
    void next() {
        borrowed = Optional.empty();
        desk.replace(aside.isEmpty() ? Draft.EMPTY : aside.pop());
    }

    private void restore() {
        aside.addAll(stored.value());
        if (desk.draft().isEmpty() && !aside.isEmpty()) {
            next();
        }
        desk.addListener(this::store);
        store();
    }

    /** Stores what is unfinished, or nothing if the user wants none kept. */
    public void store() {
        List<Draft> drafts = new ArrayList<>();
        if (settings.get().keepUnfinished()) {
            if (!desk.draft().isEmpty() && !borrowed.equals(Optional.of(desk.draft()))) {
                drafts.add(desk.draft());
            }
            drafts.addAll(aside);
        }
        if (!drafts.equals(stored.value())) {
            stored.change(old -> drafts);
        }
    }
}
