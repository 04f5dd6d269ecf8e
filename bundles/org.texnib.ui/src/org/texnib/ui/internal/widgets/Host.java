package org.texnib.ui.internal.widgets;

import org.texnib.ui.internal.model.Target;

/** What holds a panel: the band, the pop-up or the view. */
public interface Host {
    /** Where Enter puts the formula now. */
    Target target();

    /** Adds the packages that the formula lacks to the target's preamble. */
    void addPackages();

    /** Gives the keyboard back to the editor; the band and the pop-up also close. */
    void dismiss();

    /** The panel's preferred size has changed. It may be called while the panel is being made. */
    void resize();
}
