package org.texnib.ui.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.texnib.ui.internal.draft.Draft;
import org.texnib.ui.internal.store.StoredValue;

/** Unfinished ink: set aside while another formula is being written, and stored so that it outlives Eclipse. */
public final class PendingDrafts {
    private final PanelModel model;
    private final StoredValue<List<Draft>> stored;
    private final Supplier<Settings> settings;
    private final Deque<Draft> aside = new ArrayDeque<>();

    /** What was last brought in from elsewhere; while it is unchanged, there is nothing in it to lose. */
    private Optional<Draft> borrowed = Optional.empty();

    public PendingDrafts(PanelModel model, StoredValue<List<Draft>> stored, Supplier<Settings> settings) {
        this.model = model;
        this.stored = stored;
        this.settings = settings;
        stored.whenLoaded(this::restore);
    }

    /** Shows a past formula, unless it is there already, perhaps with changes. */
    public void reopen(Draft draft) {
        if (!borrowed.equals(Optional.of(draft)) || model.draft().isEmpty()) {
            giveBack();
            bring(draft);
            borrowed = Optional.of(draft);
        }
    }

    /** Puts this being written. What was there returns after the next insertion. */
    public void bring(Draft draft) {
        if (!model.draft().isEmpty()) {
            aside.push(model.draft());
        }
        borrowed = Optional.empty();
        model.replace(draft);
    }

    /** Puts a past formula away again, if it was only looked at. */
    public void giveBack() {
        if (borrowed.equals(Optional.of(model.draft()))) {
            next();
        }
    }

    /** Clears the model for what was set aside, or for a new formula. */
    void next() {
        borrowed = Optional.empty();
        model.replace(aside.isEmpty() ? Draft.EMPTY : aside.pop());
    }

    private void restore() {
        aside.addAll(stored.value());
        if (model.draft().isEmpty() && !aside.isEmpty()) {
            next();
        }
        model.addListener(this::store);
        store();
    }

    /** Stores what is unfinished, or nothing if the user wants none kept. */
    public void store() {
        List<Draft> drafts = new ArrayList<>();
        if (settings.get().keepUnfinished()) {
            if (!model.draft().isEmpty() && !borrowed.equals(Optional.of(model.draft()))) {
                drafts.add(model.draft());
            }
            drafts.addAll(aside);
        }
        if (!drafts.equals(stored.value())) {
            stored.change(old -> drafts);
        }
    }
}
