package org.texnib.ui.internal.band;

import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;

/**
 * Blank space under a line of a text widget, with no change to the text.
 *
 * <p>It is a vertical indent of the next line. The last line has no next one, and a widget that is styled by a listener
 * ignores indents; there the gap is the widget's bottom margin, and stays in sight when its line is scrolled away
 * downward. A line spacing provider would not do: it repeats the gap under each wrapped row, and evicts the editor's own.
 */
final class Gap {
    /** For no line. */
    static final int NONE = -1;

    /** Where the gap is said to be while it is out of sight. Windows and X11 hold coordinates in 16 bits. */
    private static final int FAR_AWAY = -10_000;

    private final StyledText text;
    private int height;
    private int indented = NONE;
    private int margin;

    Gap(StyledText text) {
        this.text = text;
    }

    /**
     * Opens under the line, or closes for {@link #NONE}. The text above stays where it is.
     *
     * @param linesChanged whether the text was edited or folded, at which SWT shifts or drops an indent
     * @return whether any line has moved
     */
    boolean open(int line, int newHeight, boolean linesChanged) {
        int next = line == NONE ? NONE : freeLineAfter(line);
        int newMargin = line != NONE && next == NONE ? newHeight : 0;
        if (!linesChanged && next == indented && newMargin == margin && newHeight == height) {
            return false;
        }
        int top = text.getTopIndex();
        int topPixel = text.getLinePixel(top);
        boolean moved = indent(next, newHeight, linesChanged) | setMargin(newMargin);
        indented = next;
        height = newHeight;
        if (moved) {
            scrollBy(text.getLinePixel(top) - topPixel);
            text.redraw();
        }
        return moved;
    }

    /** Closes, and scrolls back over any blank space that this leaves after the last line. */
    void close(boolean linesChanged) {
        open(NONE, 0, linesChanged);
        if (text.getLineIndex(text.getClientArea().height) == text.getLineCount() - 1) {
            int end = text.getClientArea().height - text.getBottomMargin();
            scrollBy(Math.min(0, text.getLinePixel(text.getLineCount()) - end));
        }
    }

    /** The top of the gap in the widget's coordinates. */
    int top() {
        if (margin > 0) {
            int docked = text.getClientArea().height - text.getBottomMargin();
            return isNear(text.getLineCount()) ? Math.min(docked, text.getLinePixel(text.getLineCount())) : docked;
        }
        return indented != NONE && isNear(indented) ? text.getLinePixel(indented) : FAR_AWAY;
    }

    /** Scrolls as little as brings the gap under this line into sight, with the end of the line above it. */
    void reveal(int line) {
        int under = indented == NONE ? line + 1 : indented;
        if (!isNear(under)) {
            text.setTopIndex(line);
        }
        int top = text.getLinePixel(under);
        int over = top + height - (text.getClientArea().height - (text.getBottomMargin() - margin));
        scrollBy(Math.min(Math.max(0, over), top - text.getLineHeight()));
    }

    /** Measuring the way to a far line would lay out every line between. */
    private boolean isNear(int line) {
        return line >= text.getTopIndex() - 1 && line <= text.getLineIndex(text.getClientArea().height) + 2;
    }

    /** A line that another has indented, as for a code mining, is passed over: to contest it would repaint for ever. */
    private int freeLineAfter(int line) {
        for (int next = line + 1; next < text.getLineCount() && !text.isListening(ST.LineGetStyle); next++) {
            int indent = text.getLineVerticalIndent(next);
            if (indent == 0 || indent == height) {
                return next;
            }
        }
        return NONE;
    }

    private boolean indent(int line, int newHeight, boolean linesChanged) {
        boolean moved = line != NONE && text.getLineVerticalIndent(line) != newHeight;
        if (moved) {
            text.setLineVerticalIndent(line, newHeight);
        }
        // After an edit the old indent may be on any line.
        int end =
                indented == NONE ? 0 : linesChanged ? text.getLineCount() : Math.min(indented + 1, text.getLineCount());
        for (int other = linesChanged ? 0 : Math.max(0, indented); other < end; other++) {
            if (other != line && text.getLineVerticalIndent(other) == height) {
                text.setLineVerticalIndent(other, 0);
                moved = true;
            }
        }
        return moved || line != indented;
    }

    private boolean setMargin(int newMargin) {
        if (newMargin == margin) {
            return false;
        }
        text.setBottomMargin(text.getBottomMargin() - margin + newMargin);
        margin = newMargin;
        return true;
    }

    private void scrollBy(int points) {
        if (points != 0) {
            text.setTopPixel(text.getTopPixel() + points);
        }
    }
}
