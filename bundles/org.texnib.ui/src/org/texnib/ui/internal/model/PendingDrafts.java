package org.texnib.ui.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.draft.UndoStack;
import org.texnib.ui.internal.store.PendingDraft;
import org.texnib.ui.internal.store.StoredValue;

/**
 * Unfinished ink, by document: set aside with its undo history while another formula is being written, and stored so
 * that it outlives Eclipse.
 */
public final class PendingDrafts {
    /** For ink that belongs to no document. The next document that has none of its own takes it. */
    public static final String NO_DOCUMENT = "";

    private final PanelModel model;
    private final StoredValue<List<PendingDraft>> stored;
    private final Supplier<Settings> settings;

    /** For each document what is set aside, the next to return first. */
    private final Map<String, Deque<UndoStack>> aside = new LinkedHashMap<>();

    private String document = NO_DOCUMENT;
    private boolean restored;

    /** What was last brought in from elsewhere; while it is unchanged, there is nothing in it to lose. */
    private Optional<Draft> borrowed = Optional.empty();

    public PendingDrafts(PanelModel model, StoredValue<List<PendingDraft>> stored, Supplier<Settings> settings) {
        this.model = model;
        this.stored = stored;
        this.settings = settings;
        stored.whenLoaded(this::restore);
    }

    /** Puts the present ink away under its document, and shows that of this one. */
    public void switchTo(String next) {
        if (!next.equals(document)) {
            giveBack();
            asideOf(document).push(model.steps());
            document = next;
            borrowed = Optional.empty();
            resume();
        }
    }

    /** The present ink now belongs to this document. What that had of its own returns after the next insertion. */
    public void carryTo(String next) {
        document = next;
        store();
    }

    /** Shows a past formula, unless it is there already, perhaps with changes. */
    public void reopen(Draft draft) {
        if (!borrowed.equals(Optional.of(draft)) || model.draft().isEmpty()) {
            giveBack();
            show(draft, Optional.of(draft));
        }
    }

    /** Shows this. What was there returns after the next insertion. */
    public void bring(Draft draft) {
        show(draft, Optional.empty());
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
        if (hasInk(document)) {
            resume();
        } else {
            model.replace(Draft.EMPTY);
        }
    }

    /** Forgets the unfinished ink of every document. */
    void clear() {
        aside.clear();
        borrowed = Optional.empty();
        document = NO_DOCUMENT;
        resume();
    }

    /** Stores what is unfinished, or nothing if the user wants none kept. */
    public void store() {
        List<PendingDraft> drafts = new ArrayList<>();
        if (settings.get().keepUnfinished()) {
            if (!borrowed.equals(Optional.of(model.draft()))) {
                drafts.add(new PendingDraft(document, model.draft()));
            }
            aside.forEach(
                    (owner, stacks) -> stacks.forEach(stack -> drafts.add(new PendingDraft(owner, stack.present()))));
            drafts.removeIf(pending -> pending.draft().isEmpty());
        }
        if (restored && !drafts.equals(stored.value())) {
            stored.change(old -> drafts);
        }
    }

    private void show(Draft draft, Optional<Draft> lent) {
        if (!model.draft().isEmpty()) {
            asideOf(document).push(model.steps());
        }
        borrowed = lent;
        model.resume(new UndoStack(draft));
    }

    private void resume() {
        if (!hasInk(document) && hasInk(NO_DOCUMENT)) {
            aside.put(document, aside.remove(NO_DOCUMENT));
        }
        Deque<UndoStack> stacks = asideOf(document);
        if (hasInk(document)) {
            stacks.removeIf(stack -> stack.present().isEmpty());
        }
        model.resume(stacks.isEmpty() ? new UndoStack(Draft.EMPTY) : stacks.pop());
    }

    private boolean hasInk(String owner) {
        return asideOf(owner).stream().anyMatch(stack -> !stack.present().isEmpty());
    }

    private Deque<UndoStack> asideOf(String owner) {
        return aside.computeIfAbsent(owner, key -> new ArrayDeque<>());
    }

    private void restore() {
        stored.value().forEach(pending -> asideOf(pending.document()).add(new UndoStack(pending.draft())));
        if (model.draft().isEmpty() && (hasInk(document) || hasInk(NO_DOCUMENT))) {
            resume();
        }
        restored = true;
        model.addListener(this::store);
        store();
    }
}
