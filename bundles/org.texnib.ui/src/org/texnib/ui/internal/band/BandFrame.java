package org.texnib.ui.internal.band;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Listener;
import org.texnib.ui.internal.widgets.Theme;

/**
 * A child of an editor's text that fills a gap under the caret's line, and is as high as its one child wants. It stays
 * there through scrolling, editing, folding and wrapping. A notch in its top edge points at the caret's place.
 */
public final class BandFrame extends Composite {
    private static final int NOTCH = 6;
    private static final int BELOW = 4;
    private static final int LEAST_HEIGHT = 200;

    /** Some of the paper stays in sight, however much is written. */
    private static final double LARGEST_SHARE = 0.75;

    /** Whatever would move the ink on the screen waits until the pen has rested this long. */
    private static final int REST_MILLIS = 500;

    private final ITextViewer viewer;
    private final StyledText text;
    private final Gap gap;
    private final BooleanSupplier penDown;
    private final Runnable linesMoved;
    private final Listener repainted = event -> placeSoon();
    private final Listener resized = event -> fit();
    private final ITextListener edited = event -> edited();
    private final Runnable settle = this::settle;
    private Optional<Anchor> anchor = Optional.empty();
    private int height;
    private int notch;
    private boolean linesChanged;
    private boolean queued;

    /** Closed at first. {@code linesMoved} is to repaint what stands beside the lines. */
    public BandFrame(ITextViewer viewer, BooleanSupplier penDown, Runnable linesMoved) {
        super(viewer.getTextWidget(), SWT.NONE);
        this.viewer = viewer;
        this.penDown = penDown;
        this.linesMoved = linesMoved;
        text = viewer.getTextWidget();
        gap = new Gap(text);
        setVisible(false);
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_ARROW));
        setLayout(new Inset());
        addListener(SWT.Paint, event -> paint(event.gc));
        // The document may outlive this editor.
        addListener(SWT.Dispose, event -> anchor.ifPresent(Anchor::dispose));
    }

    public boolean isOpen() {
        return anchor.isPresent();
    }

    /** Opens under the selection, or moves there, and scrolls into sight. */
    public void open() {
        if (anchor.isEmpty()) {
            text.addListener(SWT.Paint, repainted);
            text.addListener(SWT.Resize, resized);
            viewer.addTextListener(edited);
        }
        anchor.ifPresent(Anchor::dispose);
        anchor = Optional.of(new Anchor(viewer));
        grow();
        setVisible(true);
    }

    public void close() {
        if (anchor.isPresent()) {
            anchor.get().dispose();
            anchor = Optional.empty();
            text.removeListener(SWT.Paint, repainted);
            text.removeListener(SWT.Resize, resized);
            viewer.removeTextListener(edited);
            setVisible(false);
            gap.close(linesChanged);
            linesMoved.run();
        }
    }

    /** Takes the height that the child now wants: at once as far as there is room below, and the rest after a pause. */
    public void fit() {
        if (isOpen() && wantedHeight() != height) {
            int room = isInSight() ? text.getClientArea().height - gap.top() : 0;
            height = Math.max(height, Math.min(wantedHeight(), room));
            place();
            getDisplay().timerExec(REST_MILLIS, settle);
        }
    }

    /** Brings the caret back to the band's line, if it has left it. */
    public void meetCaret() {
        anchor.ifPresent(Anchor::meetCaret);
        placeSoon();
    }

    /** The editor offers its focus to its children first. The band takes none, but keeps what it has. */
    @Override
    public boolean setFocus() {
        return hasFocusWithin();
    }

    public boolean hasFocusWithin() {
        Control focus = getDisplay().getFocusControl();
        while (focus != null && focus != this) {
            focus = focus.getParent();
        }
        return focus != null && isOpen();
    }

    private void settle() {
        if (isDisposed() || !isOpen()) {
            return;
        }
        if (penDown.getAsBoolean()) {
            getDisplay().timerExec(REST_MILLIS, settle);
        } else if (wantedHeight() != height && isInSight()) {
            grow();
        }
    }

    private void grow() {
        height = wantedHeight();
        place();
        if (line() != Gap.NONE) {
            gap.reveal(line());
            linesMoved.run();
            place();
        }
    }

    private boolean isInSight() {
        return gap.top() + height > 0 && gap.top() < text.getClientArea().height;
    }

    private int wantedHeight() {
        Rectangle area = text.getClientArea();
        int most = Math.max(Math.min(LEAST_HEIGHT, area.height), (int) (area.height * LARGEST_SHARE));
        return Math.max(1, Math.min(most, computeSize(area.width, SWT.DEFAULT, false).y));
    }

    /** Folding counts as an edit of the widget's text. */
    private void edited() {
        linesChanged = true;
        placeSoon();
    }

    private void placeSoon() {
        if (!queued) {
            queued = true;
            getDisplay().asyncExec(() -> {
                queued = false;
                if (!isDisposed() && isOpen()) {
                    place();
                }
            });
        }
    }

    /** Out of sight it is moved away rather than hidden, so that it keeps the keyboard. */
    private void place() {
        int line = line();
        if (gap.open(line, height, linesChanged)) {
            linesMoved.run();
        }
        linesChanged = false;
        Rectangle bounds = new Rectangle(0, gap.top(), text.getClientArea().width, height);
        if (!bounds.equals(getBounds())) {
            setBounds(bounds);
        }
        if (line != Gap.NONE && isInSight()) {
            int x = text.getLocationAtOffset(anchor.orElseThrow().widgetOffset()).x;
            if (x != notch) {
                notch = x;
                redraw();
            }
        }
    }

    private int line() {
        int offset = anchor.orElseThrow().widgetOffset();
        return offset < 0 || offset > text.getCharCount() ? Gap.NONE : text.getLineAtOffset(offset);
    }

    private void paint(GC gc) {
        Point size = getSize();
        gc.setBackground(text.getBackground());
        gc.fillRectangle(0, 0, size.x, size.y);
        gc.setAntialias(SWT.ON);
        gc.setBackground(Theme.of(getChildren()[0]).accent());
        gc.fillRectangle(0, NOTCH, size.x, size.y - NOTCH - BELOW);
        gc.fillPolygon(new int[] {notch - NOTCH, NOTCH, notch, 0, notch + NOTCH, NOTCH});
    }

    /** Leaves the notch, and a hairline above and below. */
    private final class Inset extends Layout {
        private static final int TRIM = NOTCH + BELOW + 2;

        @Override
        protected Point computeSize(Composite frame, int width, int ignored, boolean flush) {
            return new Point(width, getChildren()[0].computeSize(width, SWT.DEFAULT, flush).y + TRIM);
        }

        @Override
        protected void layout(Composite frame, boolean flush) {
            getChildren()[0].setBounds(0, NOTCH + 1, getSize().x, Math.max(0, getSize().y - TRIM));
            // A control deep inside may have asked for this layout, because it needs more room.
            getDisplay().asyncExec(() -> {
                if (!isDisposed()) {
                    fit();
                }
            });
        }
    }
}
