package org.texnib.ui.internal.band;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Position;
import org.eclipse.swt.graphics.Point;

/** The selection at which a band was opened, kept up to date through every edit. */
final class Anchor {
    private final ITextViewer viewer;
    private final IDocument document;
    private final Position position = new Position(0);

    Anchor(ITextViewer viewer) {
        this.viewer = viewer;
        document = viewer.getDocument();
        moveToSelection();
    }

    /** Its end in the text widget; negative while that is folded away. */
    int widgetOffset() {
        int end = end();
        return viewer instanceof ITextViewerExtension5 folding
                ? folding.modelOffset2WidgetOffset(end)
                : end - viewer.getVisibleRegion().getOffset();
    }

    /** A caret on the anchor's line is where the user wants it. One that has left the line comes back. */
    void meetCaret() {
        Point selection = viewer.getSelectedRange();
        if (lineOf(selection.x + selection.y) == lineOf(end())) {
            moveToSelection();
        } else {
            // Never with a length: text that was typed into the old selection meanwhile is not to be replaced.
            viewer.setSelectedRange(end(), 0);
        }
    }

    void dispose() {
        document.removePosition(position);
    }

    private int end() {
        if (position.isDeleted()) {
            moveToSelection();
        }
        return position.getOffset();
    }

    private void moveToSelection() {
        dispose();
        Point selection = viewer.getSelectedRange();
        position.setOffset(Math.max(0, Math.min(document.getLength(), selection.x + selection.y)));
        position.undelete();
        try {
            document.addPosition(position);
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private int lineOf(int offset) {
        try {
            return document.getLineOfOffset(offset);
        } catch (BadLocationException outside) {
            return Gap.NONE;
        }
    }
}
