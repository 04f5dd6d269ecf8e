package org.texnib.ui.internal.widgets;

import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.gesture.Pen.Gesture;
import org.texnib.ui.internal.gesture.Pen.Tool;

/** What an {@link InkCanvas} shows, and what the pen does to it. All is in the sheet's coordinates, at any zoom. */
public interface CanvasContent {
    /** The frame around all that is painted; none for a blank sheet. */
    Optional<Box> extent();

    /** Paints over the paper, with the gesture that is under way. The GC's transform is to be left as it is. */
    void paint(GC gc, Theme theme, Optional<Gesture> gesture);

    /** What the main button does when pressed here, with or without Ctrl. */
    Tool toolAt(Point point, boolean ctrl);

    void apply(Gesture gesture);

    /** Whether the sheet may move up by itself, to make room for another line. */
    default boolean scrollsDown() {
        return true;
    }
}
