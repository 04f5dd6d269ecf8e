package org.texnib.ui.internal.pen;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Scrollable;
import org.texnib.recognition.ink.Point;

/** Moves a control's scroll bars as the user would, by amounts that may be less than a point. */
final class Scroller {
    private final Scrollable control;
    private Point owed = new Point(0, 0);

    Scroller(Scrollable control) {
        this.control = control;
    }

    /** The content follows by so much. */
    void drag(Point by) {
        double x = owed.x() + by.x();
        double y = owed.y() + by.y();
        owed = new Point(x - (int) x, y - (int) y);
        drag(control.getHorizontalBar(), (int) x);
        drag(control.getVerticalBar(), (int) y);
    }

    private static void drag(ScrollBar bar, int by) {
        if (bar != null && by != 0) {
            bar.setSelection(Math.max(0, bar.getSelection() - by));
            bar.notifyListeners(SWT.Selection, new Event());
        }
    }
}
