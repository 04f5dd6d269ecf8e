package org.texnib.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.texnib.ui.internal.editor.EditorTarget;
import org.texnib.ui.internal.model.PanelContext;
import org.texnib.ui.internal.model.Recall;

/** From the shortcut in an editor until the keyboard goes back there. */
final class Invocation {
    private final PanelContext context;
    private final EditorTarget target;
    private Runnable restoreCaret = () -> {};
    private boolean over;

    Invocation(PanelContext context, EditorTarget target) {
        this.context = context;
        this.target = target;
    }

    EditorTarget target() {
        return target;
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
        context.model().stopWaiting();
        context.model().select(List.of());
        restoreCaret.run();
    }

    private void reopen(Recall recall, IRegion caret) {
        IRegion formula = new Region(recall.start(), recall.end() - recall.start());
        context.pending().reopen(recall.formula().draft());
        context.model().tell("This formula was written here. Enter replaces it.");
        target.select(formula.getOffset(), formula.getLength());
        // Left selected, the formula would be replaced by the next keystroke.
        restoreCaret = () -> {
            if (target.selection().equals(formula)) {
                target.select(caret.getOffset(), caret.getLength());
            }
        };
    }
}
