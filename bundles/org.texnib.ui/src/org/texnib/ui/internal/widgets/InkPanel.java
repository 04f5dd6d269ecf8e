package org.texnib.ui.internal.widgets;

import org.eclipse.swt.widgets.Control;

/** A canvas with its controls, as a {@link Host} shows it. */
public interface InkPanel {
    /** Its preferred height at a given width is that of the band. */
    Control control();

    InkCanvas canvas();

    /** Gives the canvas the keyboard. */
    void focus();
}
