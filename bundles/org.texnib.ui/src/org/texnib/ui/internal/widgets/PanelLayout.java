package org.texnib.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** The results go under the ink; or beside it where the panel is wide and low, as a view under the editor is. */
final class PanelLayout extends Layout {
    private static final Point USUAL = new Point(660, 430);
    private static final int PREVIEW_HEIGHT = 78;
    private static final int LOW = 400;
    private static final int WIDE = 880;
    private static final int RESULTS_WIDTH = 480;

    private final Control header;
    private final Control ink;
    private final Control preview;
    private final Control strip;
    private final Control fields;
    private final Control footer;

    PanelLayout(Control header, Control ink, Control preview, Control strip, Control fields, Control footer) {
        this.header = header;
        this.ink = ink;
        this.preview = preview;
        this.strip = strip;
        this.fields = fields;
        this.footer = footer;
    }

    @Override
    protected Point computeSize(Composite panel, int width, int height, boolean flush) {
        return new Point(width == SWT.DEFAULT ? USUAL.x : width, height == SWT.DEFAULT ? USUAL.y : height);
    }

    @Override
    protected void layout(Composite panel, boolean flush) {
        Rectangle area = panel.getClientArea();
        boolean beside = area.height < LOW && area.width >= WIDE;
        int left = beside ? area.width - RESULTS_WIDTH : 0;
        int width = area.width - left;
        int top = header.computeSize(SWT.DEFAULT, SWT.DEFAULT, flush).y;
        int bottom = area.height;
        for (Control row : new Control[] {footer, fields}) {
            int height = row.computeSize(width, SWT.DEFAULT, flush).y;
            bottom -= height;
            row.setBounds(left, bottom, width, height);
        }
        bottom -= ChoiceStrip.HEIGHT;
        strip.setBounds(left, bottom, width, ChoiceStrip.HEIGHT);
        int previewHeight = Math.max(0, beside ? bottom : Math.min(PREVIEW_HEIGHT, (bottom - top) / 3));
        preview.setBounds(left, bottom - previewHeight, width, previewHeight);

        int inkWidth = beside ? left - 1 : width;
        header.setBounds(0, 0, inkWidth, top);
        ink.setBounds(0, top, inkWidth, Math.max(0, (beside ? area.height : bottom - previewHeight) - top));
    }
}
