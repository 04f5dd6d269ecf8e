package org.texnib.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.gesture.Pen;
import org.texnib.ui.internal.gesture.Pen.Gesture;
import org.texnib.ui.internal.gesture.Pen.Tool;
import org.texnib.ui.internal.model.Settings;
import org.texnib.ui.internal.pen.Wheel;

/**
 * The writing area: a window on a sheet that is always somewhat larger than its content. It has no tooltip, which would
 * cover the formula whenever the writer stops to think.
 */
public final class InkCanvas {
    private static final int GRID = 24;
    private static final int LEAST_HEIGHT = 132;

    /** Free space that is asked for under the content, in units of the sheet: enough to begin another line. */
    private static final int NEXT_LINE = 52;

    private static final double ZOOM_STEP = 1.2;

    /** The sheet moves only after the pen has rested this long, so never between the strokes of a symbol. */
    private static final int REST_MILLIS = 700;

    private static final int FRAME_MILLIS = 16;

    private final Canvas canvas;
    private final CanvasContent content;
    private final Supplier<Settings> settings;
    private final Runnable resized;
    private final Pen pen = new Pen(this::apply);
    private final Wheel wheel = new Wheel();
    private final Runnable glide = this::glide;
    private Viewport view = new Viewport(1, 0, 0);
    private Optional<Viewport> destination = Optional.empty();
    private Optional<Box> seen = Optional.empty();
    private Optional<Box> revealed = Optional.empty();

    /** The zoom that the user chose, times that of the editor. The view has less where the content would not fit. */
    private double chosenZoom = 1;

    private double editorZoom = 1;

    /** From {@link #showAll} until the user writes, scrolls or zooms. */
    private boolean showingAll = true;

    /** When the content asks for another size, {@code resized} is run; what the host cannot give is scrolled. */
    public InkCanvas(Composite parent, CanvasContent content, Supplier<Settings> settings, Runnable resized) {
        this.content = content;
        this.settings = settings;
        this.resized = resized;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL) {
            @Override
            public org.eclipse.swt.graphics.Point computeSize(int width, int height, boolean changed) {
                return new org.eclipse.swt.graphics.Point(
                        width == SWT.DEFAULT ? wantedWidth() : width, height == SWT.DEFAULT ? wantedHeight() : height);
            }
        };
        // GTK leaves its overlay bars lying across the ink when they are hidden while the canvas grows.
        canvas.setScrollbarsMode(SWT.NONE);
        Controls.name(canvas, "Writing area");
        canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        new PenInput(
                canvas,
                pen,
                point -> view.toSheet(point),
                content::toolAt,
                () -> settings.get().trackpad());

        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> fit());
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(SWT.KeyDown, this::zoomKey);
        for (ScrollBar bar : List.of(canvas.getHorizontalBar(), canvas.getVerticalBar())) {
            bar.setVisible(false);
            bar.addListener(
                    SWT.Selection,
                    event -> steer(view.scrolled(
                            canvas.getHorizontalBar().getSelection(),
                            canvas.getVerticalBar().getSelection())));
        }
    }

    public Canvas control() {
        return canvas;
    }

    /** Points on the screen for a unit of the sheet. */
    public double zoom() {
        return view.zoom();
    }

    public boolean isPenDown() {
        return pen.isDown();
    }

    /** For when the content has changed. */
    public void refresh() {
        Optional<Box> extent = content.extent();
        if (!extent.equals(seen)) {
            showingAll |= extent.isEmpty();
            seen = extent;
            resized.run();
            fit();
        }
        canvas.redraw();
    }

    /** Brings all the content into sight, smaller if need be, and keeps it so until the user does something. */
    public void showAll() {
        showingAll = true;
        fit();
    }

    /** Makes this the part that {@link #showAll} shows, where the content is too large to read at once. */
    public void reveal(Box part) {
        revealed = Optional.of(part);
        showAll();
    }

    /** Grows and shrinks with the editor's font: 1 is its usual size. */
    public void followEditor(double zoom) {
        if (zoom != editorZoom) {
            chosenZoom *= zoom / editorZoom;
            editorZoom = zoom;
            showAll();
        }
    }

    /** Zooms in by so many steps, or out if they are negative. */
    public void zoomBy(int steps) {
        zoomBy(steps, new Point(0, 0));
    }

    private void zoomBy(int steps, Point pivot) {
        if (steps != 0 && !pen.isDown()) {
            steer(view.zoomed(view.zoom() * Math.pow(ZOOM_STEP, steps), pivot));
            chosenZoom = view.zoom();
            resized.run();
        }
    }

    private int wantedWidth() {
        return seen.map(box -> (int) (box.right() * wantedZoom()) + Viewport.ROOM_RIGHT)
                .orElse(0);
    }

    private int wantedHeight() {
        double content =
                seen.map(box -> (box.bottom() + NEXT_LINE) * wantedZoom()).orElse(0.0);
        return (int) Math.max(LEAST_HEIGHT * editorZoom, content);
    }

    private double wantedZoom() {
        return showingAll ? chosenZoom : view.zoom();
    }

    private void apply(Gesture gesture) {
        showingAll = false;
        content.apply(gesture);
        if (canvas.isDisposed()) {
            return;
        }
        refresh();
        Rectangle area = canvas.getClientArea();
        destination = Optional.of(view.following(gesture.path().box(), area.width, area.height))
                .map(next -> content.scrollsDown() ? next : view.scrolled(next.left(), view.top()))
                .filter(next -> gesture.tool() == Tool.WRITE && !gesture.isTap() && !showingAll);
        canvas.getDisplay().timerExec(REST_MILLIS, glide);
    }

    /** One frame of the way to the destination, slowing down. It stops when the pen comes down. */
    private void glide() {
        destination = destination.filter(to -> !canvas.isDisposed() && !pen.isDown() && !to.equals(view));
        destination.ifPresent(to -> {
            show(view.scrolled(towards(view.left(), to.left()), towards(view.top(), to.top())));
            canvas.getDisplay().timerExec(FRAME_MILLIS, glide);
        });
    }

    private static int towards(int from, int to) {
        return to - (to - from) * 2 / 3;
    }

    private void wheel(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            event.doit = false;
            zoomBy(wheel.zoomSteps(event.count), new Point(event.x, event.y));
        } else if (!canvas.getVerticalBar().getVisible()
                && canvas.getHorizontalBar().getVisible()) {
            // A wheel has one axis, and most formulae are long rather than tall.
            event.doit = false;
            ScrollBar bar = canvas.getHorizontalBar();
            bar.setSelection(bar.getSelection() - event.count * wheel.line());
            steer(view.scrolled(bar.getSelection(), view.top()));
        }
    }

    private void zoomKey(Event event) {
        int steps = KeyCommand.ZOOM_IN.isPressed(event) ? 1 : KeyCommand.ZOOM_OUT.isPressed(event) ? -1 : 0;
        if (steps != 0) {
            // No later listener hears of it, or the editor's text would zoom too.
            event.type = SWT.None;
            event.doit = false;
            zoomBy(steps);
        }
    }

    /** The user moves the sheet. */
    private void steer(Viewport next) {
        showingAll = false;
        destination = Optional.empty();
        show(next);
    }

    /**
     * The size with no scroll bars. Were the zoom and the bars decided by the client area, a bar that appears would
     * change the zoom, which would hide the bar again, without end.
     */
    private Rectangle window() {
        return canvas.getBounds();
    }

    private void fit() {
        Rectangle area = window();
        if (showingAll && !area.isEmpty() && !pen.isDown()) {
            destination = Optional.empty();
            view = revealed.or(() -> seen)
                    .map(box -> Viewport.showing(box, chosenZoom, area.width, area.height))
                    .orElse(new Viewport(chosenZoom, 0, 0));
        }
        show(view);
    }

    private void show(Viewport next) {
        view = next;
        Rectangle area = window();
        int right = seen.map(box -> (int) (box.right() * next.zoom())).orElse(0);
        int bottom = seen.map(box -> (int) (box.bottom() * next.zoom())).orElse(0);
        fitBar(canvas.getHorizontalBar(), next.left(), right + Viewport.ROOM_RIGHT, area.width);
        fitBar(canvas.getVerticalBar(), next.top(), bottom + Viewport.ROOM_BELOW, area.height);
        canvas.redraw();
    }

    /** Once it scrolls, the sheet offers half a blank window beyond the content. */
    private void fitBar(ScrollBar bar, int position, int needed, int window) {
        boolean scrolls = window > 0 && (needed > window || position > 0);
        int shown = Math.max(1, window);
        int sheet = scrolls ? Math.max(needed + window / 2, position + window) : shown;
        bar.setValues(position, 0, sheet, shown, wheel.line(), Math.max(1, shown / 2));
        if (bar.getVisible() != scrolls) {
            bar.setVisible(scrolls);
        }
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(canvas);
        Optional<Gesture> gesture = pen.gesture();
        paintPaper(gc, theme, content.extent().isEmpty() && gesture.isEmpty());
        float zoom = (float) view.zoom();
        Transform toScreen = new Transform(gc.getDevice(), zoom, 0, 0, zoom, -view.left(), -view.top());
        try {
            gc.setTransform(toScreen);
            content.paint(gc, theme, gesture);
        } finally {
            gc.setTransform(null);
            toScreen.dispose();
        }
    }

    /** Dots, not lines: they guide the hand, and cannot be mistaken for a fraction bar. */
    private void paintPaper(GC gc, Theme theme, boolean blank) {
        Rectangle area = canvas.getClientArea();
        gc.setBackground(theme.paper());
        gc.fillRectangle(area);
        gc.setBackground(theme.rule());
        double step = GRID * view.zoom() * (view.zoom() < 0.6 ? 2 : 1);
        for (double y = step / 2 - view.top() % step; y < area.height; y += step) {
            for (double x = step / 2 - view.left() % step; x < area.width; x += step) {
                gc.fillRectangle((int) x, (int) y, 2, 2);
            }
        }
        gc.fillRectangle(0, 0, area.width, 1);
        gc.fillRectangle(0, area.height - 1, area.width, 1);
        if (blank) {
            gc.setForeground(theme.faint());
            boolean trackpad = settings.get().trackpad();
            Controls.drawCentred(
                    gc, trackpad ? "Hold Shift and move the pointer to write" : "Write a formula here", area);
        }
    }
}
