package org.texnib.ui.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.recognition.ink.Ink;
import org.texnib.ui.internal.editor.EditorTarget;
import org.texnib.ui.internal.model.PanelContext;
import org.texnib.ui.internal.model.Recall;

/** From the shortcut in an editor until the keyboard goes back there. */
final class Invocation {
    private final PanelContext context;
    private final EditorTarget target;
    private final Runnable watcher = this::followInk;
    private Optional<Reopened> reopened = Optional.empty();
    private boolean replacing;
    private boolean over;

    /** A formula whose ink was brought back, and where the caret was before it was selected. */
    private record Reopened(Ink ink, IRegion formula, IRegion caret) {}

    Invocation(PanelContext context, EditorTarget target) {
        this.context = context;
        this.target = target;
    }

    boolean isRecalled() {
        return reopened.isPresent();
    }

    /** If the caret is on a formula that was written here, selects it and brings its ink back. */
    void recall() {
        context.archive().history().whenLoaded(() -> {
            if (!over) {
                IRegion caret = target.selection();
                Optional<Recall> found = target.text()
                        .flatMap(text -> Recall.at(
                                context.archive().history().value(),
                                target.document(),
                                text,
                                caret.getOffset(),
                                caret.getLength()));
                found.ifPresentOrElse(recall -> reopen(recall, caret), context.pending()::giveBack);
            }
        });
    }

    /** Nothing is inserted after this, even if Enter was waiting for a reading. */
    void end() {
        over = true;
        context.model().removeListener(watcher);
        context.model().stopWaiting();
        context.model().select(List.of());
        // Left selected, the formula would be replaced by the next keystroke.
        reopened.ifPresent(it -> move(it.formula(), it.caret()));
    }

    private void reopen(Recall recall, IRegion caret) {
        IRegion formula = new Region(recall.start(), recall.end() - recall.start());
        context.pending().reopen(recall.formula().draft());
        reopened = Optional.of(new Reopened(recall.formula().draft().ink(), formula, caret));
        replacing = true;
        context.model().tell("This formula was written here. Enter replaces it; Clear leaves it as it is.");
        move(caret, formula);
        context.model().addListener(watcher);
    }

    /** Who clears the canvas starts another formula, which must not overwrite this one. Undo returns to it. */
    private void followInk() {
        Reopened old = reopened.orElseThrow();
        Draft draft = context.model().draft();
        if (replacing && draft.isEmpty()) {
            replacing = false;
            move(old.formula(), old.caret());
        } else if (!replacing
                && !Collections.disjoint(draft.ink().strokes(), old.ink().strokes())) {
            replacing = true;
            move(old.caret(), old.formula());
        }
    }

    /** A selection that the user has made meanwhile stays. */
    private void move(IRegion from, IRegion to) {
        if (target.selection().equals(from)) {
            target.select(to.getOffset(), to.getLength());
        }
    }
}
