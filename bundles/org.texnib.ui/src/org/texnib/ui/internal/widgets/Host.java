package org.texnib.ui.internal.widgets;

import org.texnib.ui.internal.model.Target;

/** What holds a panel: the pop-up or the view. */
public interface Host {
    /** Where Enter puts the formula now. */
    Target target();

    /** Adds the packages that the formula lacks to the target's preamble. */
    void addPackages();

    /** Gives the keyboard back to the editor; the pop-up also closes. */
    void dismiss();

    /** Grows to the right by up to so many points, if it can. */
    void widen(int points);
}
