package org.texnib.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * The ink has the whole width, and the height that the rows under it leave. Where it is wide enough, the preview shares
 * a row with the choices, and the tools with the LaTeX, which keeps the band low.
 */
final class PanelLayout extends Layout {
    private static final int USUAL_WIDTH = 660;
    private static final int WIDE = 720;
    private static final int PREVIEW_HEIGHT = 58;
    private static final int HIGHEST_STRIP = 130;
    private static final double PREVIEW_SHARE = 0.36;

    private final Control header;
    private final Control ink;
    private final Control preview;
    private final Control strip;
    private final Control fields;
    private final Control footer;

    /** The widths and heights of what goes under the ink, at one width of the panel. */
    private record Rows(int previewWidth, int toolsWidth, int preview, int strip, int tools, int fields, int footer) {
        int height() {
            return (previewWidth > 0 ? strip + Math.max(tools, fields) : preview + strip + tools + fields) + footer;
        }
    }

    PanelLayout(Control header, Control ink, Control preview, Control strip, Control fields, Control footer) {
        this.header = header;
        this.ink = ink;
        this.preview = preview;
        this.strip = strip;
        this.fields = fields;
        this.footer = footer;
    }

    @Override
    protected Point computeSize(Composite panel, int widthHint, int heightHint, boolean flush) {
        int width = widthHint == SWT.DEFAULT ? USUAL_WIDTH : widthHint;
        int height = heightOf(ink, width, flush) + rows(width, flush).height();
        return new Point(width, heightHint == SWT.DEFAULT ? height : heightHint);
    }

    @Override
    protected void layout(Composite panel, boolean flush) {
        Rectangle area = panel.getClientArea();
        int width = area.width;
        Rows rows = rows(width, flush);
        int y = Math.max(0, area.height - rows.height());
        if (rows.previewWidth() > 0) {
            ink.setBounds(0, 0, width, y);
            preview.setBounds(0, y, rows.previewWidth(), rows.strip());
            strip.setBounds(rows.previewWidth(), y, width - rows.previewWidth(), rows.strip());
            y += rows.strip();
            int row = Math.max(rows.tools(), rows.fields());
            header.setBounds(0, y + (row - rows.tools()) / 2, rows.toolsWidth(), rows.tools());
            fields.setBounds(rows.toolsWidth(), y, width - rows.toolsWidth(), row);
        } else {
            header.setBounds(0, 0, width, rows.tools());
            ink.setBounds(0, rows.tools(), width, y);
            y += rows.tools();
            preview.setBounds(0, y, width, rows.preview());
            strip.setBounds(0, y + rows.preview(), width, rows.strip());
            fields.setBounds(0, y + rows.preview() + rows.strip(), width, rows.fields());
        }
        footer.setBounds(0, area.height - rows.footer(), width, rows.footer());
    }

    private Rows rows(int width, boolean flush) {
        Point tools = header.computeSize(SWT.DEFAULT, SWT.DEFAULT, flush);
        int previewWidth = width >= WIDE ? (int) (width * PREVIEW_SHARE) : 0;
        int toolsWidth = width >= WIDE ? tools.x : 0;
        int choices = Math.min(HIGHEST_STRIP, heightOf(strip, width - previewWidth, flush));
        return new Rows(
                previewWidth,
                toolsWidth,
                PREVIEW_HEIGHT,
                Math.max(PREVIEW_HEIGHT, choices),
                tools.y,
                heightOf(fields, width - toolsWidth, flush),
                heightOf(footer, width, flush));
    }

    private static int heightOf(Control control, int width, boolean flush) {
        return control.computeSize(Math.max(1, width), SWT.DEFAULT, flush).y;
    }
}
