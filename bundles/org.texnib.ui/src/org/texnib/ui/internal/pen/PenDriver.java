package org.texnib.ui.internal.pen;

import java.util.List;

/** What a window system knows of the pen on one canvas. For the UI thread only. */
interface PenDriver {
    /** The events that one of SWT's mouse events stands for: finer ones, more of them, or none. */
    List<PenEvent> refine(PenEvent mouse);

    /** Undoes what the driver did to the canvas. */
    default void close() {}

    /** How a driver speaks up from within a native callback, which must not throw. */
    interface Sink {
        /** An event of which SWT hears nothing. */
        void send(PenEvent event);

        /** The driver cannot go on. */
        void fail(Throwable cause);
    }
}
