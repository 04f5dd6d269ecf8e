package org.texnib.ui.internal.widgets;

import java.util.Optional;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

public final class Previews {
    private Previews() {}

    /** Scrolls the palette to the entry of that name, and says where it is. */
    public static Optional<Rectangle> reveal(Control palette, String name) {
        return ((Palette) palette.getData(Palette.class.getName())).reveal(name);
    }

    /** Whether this control has painted the formula that it was last given. */
    public static boolean isCurrent(Control preview) {
        return ((FormulaView) preview.getData(FormulaView.class.getName())).isCurrent();
    }
}
