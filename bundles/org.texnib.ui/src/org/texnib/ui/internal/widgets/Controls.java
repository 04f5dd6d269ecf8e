package org.texnib.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** Small chores that many controls share. */
public final class Controls {
    /** The key under which a control keeps its accessible name, by which a test can find it too. */
    public static final String NAME = "org.texnib.ui.name";

    private Controls() {}

    /** Gives the control a name for screen readers and a tooltip. */
    public static <C extends Control> C describe(C control, String name, String tooltip) {
        if (!literal(tooltip).equals(control.getToolTipText())) {
            control.setToolTipText(literal(tooltip));
        }
        return name(control, name);
    }

    /** Gives the control a name for screen readers. */
    public static <C extends Control> C name(C control, String name) {
        if (control.getData(NAME) == null) {
            control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> {
                if (event.childID < 0) {
                    event.result = (String) control.getData(NAME);
                }
            }));
        }
        control.setData(NAME, name);
        return control;
    }

    /** Text in which an ampersand, as in a matrix, is no mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Shows or hides a control in a grid, and says whether that changed anything. */
    public static boolean show(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        boolean changed = data.exclude == shown;
        if (changed) {
            data.exclude = !shown;
            control.setVisible(shown);
        }
        return changed;
    }

    public static void drawCentred(GC gc, String text, Rectangle area) {
        Point size = gc.textExtent(text, SWT.NONE);
        gc.drawText(
                text, area.x + (area.width - size.x) / 2, area.y + (area.height - size.y) / 2, SWT.DRAW_TRANSPARENT);
    }
}
