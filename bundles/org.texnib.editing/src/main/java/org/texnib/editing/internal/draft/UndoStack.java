package org.texnib.editing.internal.draft;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The present draft, with those before it and those undone. Drafts share their strokes, so a step is cheap. */
public final class UndoStack {
    private static final int DEPTH = 500;

    private final Deque<Draft> past = new ArrayDeque<>();
    private final Deque<Draft> future = new ArrayDeque<>();
    private Draft present;

    /** How the first draft came about is not known, so undoing it takes back one stroke after another. */
    public UndoStack(Draft first) {
        present = first;
    }

    public Draft present() {
        return present;
    }

    /** Makes a step that can be undone. */
    public void push(Draft next) {
        past.push(present);
        if (past.size() > DEPTH) {
            past.removeLast();
        }
        amend(next);
    }

    /** Changes the last step instead of making another. */
    public void amend(Draft next) {
        present = next;
        future.clear();
    }

    public boolean canUndo() {
        return !past.isEmpty() || !present.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void undo() {
        if (canUndo()) {
            future.push(present);
            present = past.isEmpty() ? withoutLastStroke() : past.pop();
        }
    }

    public void redo() {
        if (canRedo()) {
            past.push(present);
            present = future.pop();
        }
    }

    private Draft withoutLastStroke() {
        return present.withTyped(Optional.empty())
                .erasing(List.of(present.ink().strokes().size() - 1));
    }
}
