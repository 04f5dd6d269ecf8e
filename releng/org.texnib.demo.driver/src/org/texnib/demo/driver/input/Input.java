package org.texnib.demo.driver.input;

import org.eclipse.swt.widgets.Control;
import org.texnib.recognition.ink.Point;

/** How a {@link Hand}'s keys and clicks reach the workbench. Keys and buttons have AWT's codes. */
public interface Input {
    /** Presses or releases a key. */
    void key(int key, boolean down);

    /** The pointer, in the coordinates of the control as it lies now. */
    Pointer over(Control control);

    /** The pointer over one control. */
    interface Pointer {
        /** Whether a move there would be no move. */
        boolean isAt(Point point);

        /** Moves there, without waiting for the UI thread. */
        void moveTo(Point point);

        /** Presses or releases a button, without waiting for the UI thread. */
        void button(int button, boolean down);

        /** Clicks where it is. */
        default void click() {
            button(Hand.LEFT, true);
            button(Hand.LEFT, false);
        }
    }
}
