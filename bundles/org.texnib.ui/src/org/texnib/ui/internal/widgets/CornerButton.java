package org.texnib.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A word or a sign that lies on the canvas's paper and can be tapped. A native button would have a box of its own. */
public final class CornerButton extends Canvas {
    private static final int PADDING = 7;

    private String label = "";

    public CornerButton(Composite parent, Runnable action) {
        super(parent, SWT.NO_FOCUS | SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_PUSHBUTTON;
            }
        });
        addListener(SWT.Paint, event -> paint(event.gc));
        // On release, or the press would go on in whatever the action uncovers.
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && getClientArea().contains(event.x, event.y)) {
                action.run();
            }
        });
    }

    public void setLabel(String text) {
        label = text;
        redraw();
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        GC gc = new GC(this);
        try {
            Point extent = gc.textExtent(label);
            return new Point(extent.x + 2 * PADDING, extent.y + PADDING);
        } finally {
            gc.dispose();
        }
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(this);
        Rectangle area = getClientArea();
        gc.setBackground(theme.paper());
        gc.fillRectangle(area);
        gc.setForeground(theme.accent());
        Controls.drawCentred(gc, label, area);
    }
}
