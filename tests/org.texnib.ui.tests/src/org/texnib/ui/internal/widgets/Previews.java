package org.texnib.ui.internal.widgets;

import org.eclipse.swt.widgets.Control;

public final class Previews {
    private Previews() {}

    /** Whether this control has painted the formula that it was last given. */
    public static boolean isCurrent(Control preview) {
        return ((FormulaView) preview.getData(FormulaView.class.getName())).isCurrent();
    }
}
