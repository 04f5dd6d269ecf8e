package org.texnib.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.texnib.ui.internal.desk.Recall;
import org.texnib.ui.internal.desk.Workroom;
import org.texnib.ui.internal.editor.EditorTarget;

/** From the shortcut in an editor until the keyboard goes back there. */
final class Visit {
    private final Workroom room;
    private final EditorTarget target;
    private Runnable restoreCaret = () -> {};
    private boolean over;

    Visit(Workroom room, EditorTarget target) {
        this.room = room;
        this.target = target;
    }

    EditorTarget target() {
        return target;
    }

    /** If the caret is on a formula that was written here, selects it and brings its ink back. */
    void recall() {
        room.archive().history().whenLoaded(() -> {
            if (!over) {
                IRegion caret = target.selection();
                Optional<Recall> found = target.text()
                        .flatMap(text -> Recall.at(
                                room.archive().history().value(),
                                target.document(),
                                text,
                                caret.getOffset(),
                                caret.getLength()));
                found.ifPresentOrElse(recall -> reopen(recall, caret), room.shelf()::giveBack);
            }
        });
    }

    /** Nothing is inserted after this, even if Enter was waiting for a reading. */
    void end() {
        over = true;
        room.desk().stopWaiting();
        room.desk().select(List.of());
        restoreCaret.run();
    }

    private void reopen(Recall recall, IRegion caret) {
        IRegion formula = new Region(recall.start(), recall.end() - recall.start());
        room.shelf().reopen(recall.formula().draft());
        room.desk().tell("This formula was written here. Enter replaces it.");
        target.select(formula.getOffset(), formula.getLength());
        // Left selected, the formula would be replaced by the next keystroke.
        restoreCaret = () -> {
            if (target.selection().equals(formula)) {
                target.select(caret.getOffset(), caret.getLength());
            }
        };
    }
}
