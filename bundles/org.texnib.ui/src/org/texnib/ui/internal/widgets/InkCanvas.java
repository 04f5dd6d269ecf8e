package org.texnib.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.gesture.Pen;
import org.texnib.ui.internal.gesture.Pen.Gesture;
import org.texnib.ui.internal.gesture.Pen.Tool;
import org.texnib.ui.internal.model.PanelContext;

/** The writing area: a window on a sheet that is always somewhat larger than the ink. */
final class InkCanvas {
    /** Free space that is kept beyond the ink, in points. */
    private static final int ROOM_RIGHT = 90;

    private static final int ROOM_BELOW = 16;
    private static final int GRID = 24;
    private static final String TOOLTIP = "Tap a symbol to correct it.\nScratch out or right-drag to erase.";

    private final Canvas canvas;
    private final PanelContext context;
    private final IntConsumer widen;
    private final Pen pen;
    private Ink seen = Ink.of();

    /** When the ink nears the right edge, {@code widen} is asked for more width; what it cannot give is scrolled. */
    InkCanvas(Composite parent, PanelContext context, BooleanSupplier lasso, IntConsumer widen) {
        this.context = context;
        this.widen = widen;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
        Controls.describe(canvas, "Writing area", TOOLTIP);
        pen = new Pen(context.gestures()::apply);
        new PenInput(
                canvas,
                pen,
                this::origin,
                (point, ctrl) -> context.gestures().toolAt(point, ctrl || lasso.getAsBoolean()),
                () -> context.settings().get().trackpad());

        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> fitScrollBars());
        for (ScrollBar bar : List.of(canvas.getHorizontalBar(), canvas.getVerticalBar())) {
            bar.setVisible(false);
            bar.addListener(SWT.Selection, event -> canvas.redraw());
        }
        // A wheel has one axis, and most formulae are long rather than tall.
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            ScrollBar bar = canvas.getHorizontalBar();
            if (!canvas.getVerticalBar().getVisible() && bar.getVisible()) {
                bar.setSelection(bar.getSelection() - event.count * GRID);
                event.doit = false;
                canvas.redraw();
            }
        });
    }

    Canvas control() {
        return canvas;
    }

    void refresh() {
        Ink ink = context.model().draft().ink();
        if (!ink.equals(seen) && canvas.getClientArea().width > 0) {
            if (ink.isEmpty() != seen.isEmpty()) {
                // A tooltip would cover the formula whenever the writer stops to think.
                canvas.setToolTipText(ink.isEmpty() ? TOOLTIP : null);
            }
            seen = ink;
            int lacking = (int) ink.box().right() + ROOM_RIGHT - canvas.getClientArea().width;
            if (lacking > 0) {
                widen.accept(lacking + ROOM_RIGHT);
            }
            fitScrollBars();
        }
        canvas.redraw();
    }

    private Point origin() {
        return new Point(
                canvas.getHorizontalBar().getSelection(),
                canvas.getVerticalBar().getSelection());
    }

    private void fitScrollBars() {
        Box box = context.model().draft().ink().box();
        fit(canvas.getHorizontalBar(), (int) box.right() + ROOM_RIGHT, canvas.getClientArea().width);
        fit(canvas.getVerticalBar(), (int) box.bottom() + ROOM_BELOW, canvas.getClientArea().height);
    }

    /** Once it scrolls, the sheet offers most of a blank window beyond the ink. */
    private static void fit(ScrollBar bar, int needed, int window) {
        boolean scrolls = needed > window && window > 0;
        int shown = Math.max(1, window);
        int sheet = scrolls ? needed + window / 2 : shown;
        bar.setValues(Math.min(bar.getSelection(), sheet - shown), 0, sheet, shown, GRID, Math.max(1, shown / 2));
        if (bar.getVisible() != scrolls) {
            bar.setVisible(scrolls);
        }
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(canvas);
        Point origin = origin();
        Ink ink = context.model().draft().ink();
        Optional<Gesture> gesture = pen.gesture();
        paintPaper(gc, theme, origin, ink.isEmpty() && gesture.isEmpty());

        InkPainter painter = new InkPainter(gc, context.settings().get().penWidth());
        Point drag =
                gesture.filter(it -> it.tool() == Tool.MOVE).map(Gesture::shift).orElse(new Point(0, 0));
        context.gestures().handle().ifPresent(box -> {
            gc.setBackground(theme.wash());
            gc.fillRoundRectangle(
                    (int) (box.left() + drag.x() - origin.x()),
                    (int) (box.top() + drag.y() - origin.y()),
                    (int) box.width(),
                    (int) box.height(),
                    10,
                    10);
        });
        context.corrector()
                .doubtful()
                .forEach(strokes -> underline(gc, theme, ink.select(strokes).box(), origin));

        List<Integer> erased = gesture.map(context.gestures()::erased).orElse(List.of());
        for (int i = 0; i < ink.strokes().size(); i++) {
            if (context.model().selection().contains(i) && !erased.contains(i)) {
                painter.draw(ink.strokes().get(i), theme.accent(), drag.x() - origin.x(), drag.y() - origin.y());
            } else {
                painter.draw(
                        ink.strokes().get(i),
                        erased.contains(i) ? theme.rule() : theme.ink(),
                        -origin.x(),
                        -origin.y());
            }
        }
        gesture.filter(it -> it.tool() != Tool.MOVE).ifPresent(it -> {
            if (it.tool() == Tool.LASSO) {
                new InkPainter(gc, 1).draw(it.path(), theme.accent(), -origin.x(), -origin.y());
            } else {
                boolean writes = it.tool() == Tool.WRITE && erased.isEmpty();
                painter.draw(it.path(), writes ? theme.ink() : theme.faint(), -origin.x(), -origin.y());
            }
        });
    }

    /** Dots, not lines: they guide the hand, and cannot be mistaken for a fraction bar. */
    private void paintPaper(GC gc, Theme theme, Point origin, boolean blank) {
        Rectangle area = canvas.getClientArea();
        gc.setBackground(theme.paper());
        gc.fillRectangle(area);
        gc.setBackground(theme.rule());
        for (int y = GRID / 2 - (int) origin.y() % GRID; y < area.height; y += GRID) {
            for (int x = GRID / 2 - (int) origin.x() % GRID; x < area.width; x += GRID) {
                gc.fillRectangle(x, y, 2, 2);
            }
        }
        gc.fillRectangle(0, 0, area.width, 1);
        gc.fillRectangle(0, area.height - 1, area.width, 1);
        if (blank) {
            gc.setForeground(theme.faint());
            boolean trackpad = context.settings().get().trackpad();
            Controls.drawCentred(
                    gc, trackpad ? "Hold Shift and move the pointer to write" : "Write a formula here", area);
        }
    }

    private static void underline(GC gc, Theme theme, Box box, Point origin) {
        int half = (int) Math.max(6, box.width() / 2);
        int x = (int) (box.centreX() - origin.x());
        int y = (int) (box.bottom() - origin.y()) + 6;
        gc.setForeground(theme.doubt());
        gc.setLineAttributes(
                new LineAttributes(2, SWT.CAP_FLAT, SWT.JOIN_ROUND, SWT.LINE_CUSTOM, new float[] {2, 2}, 0, 1));
        gc.drawLine(x - half, y, x + half, y);
    }
}
