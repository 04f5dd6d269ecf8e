package org.texnib.ui.internal.widgets;

import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.gesture.Pen;
import org.texnib.ui.internal.gesture.Pen.Gesture;
import org.texnib.ui.internal.gesture.Pen.Tool;

/**
 * Feeds a canvas's events to a pen. In trackpad mode Shift stands for the button: unlike a letter or the space bar it
 * does not repeat, does not make the system switch the trackpad off, and every mouse event says whether it is held.
 * There is no DragDetect listener, since one delays the start of a stroke on Windows and Wayland.
 */
final class PenInput {
    private static final int RIGHT_BUTTON = 3;

    /** How long a release may lag behind a move that shows the button up. */
    private static final int RELEASE_MILLIS = 60;

    private final Canvas canvas;
    private final Pen pen;
    private final UnaryOperator<Point> toSheet;

    /** The bit of the state mask that holds the pen down. */
    private int holder;

    /**
     * Starts to listen.
     *
     * @param toSheet from the canvas's coordinates to the sheet's
     * @param tools what the main button does at a place, with or without Ctrl
     */
    PenInput(
            Canvas canvas,
            Pen pen,
            UnaryOperator<Point> toSheet,
            BiFunction<Point, Boolean, Tool> tools,
            BooleanSupplier trackpad) {
        this.canvas = canvas;
        this.pen = pen;
        this.toSheet = toSheet;
        canvas.addListener(SWT.MouseDown, event -> press(event, tools));
        canvas.addListener(SWT.MouseMove, event -> {
            if (pen.isDown()) {
                boolean sure = !pen.isUnsure();
                pen.move(at(event.x, event.y), (event.stateMask & holder) != 0);
                if (sure && pen.isUnsure()) {
                    canvas.getDisplay().timerExec(RELEASE_MILLIS, () -> liftIf(!canvas.isDisposed() && pen.isUnsure()));
                }
                canvas.redraw();
            }
        });
        canvas.addListener(SWT.MouseUp, event -> {
            if (holder == maskOf(event.button)) {
                pen.up(at(event.x, event.y));
                canvas.redraw();
            }
        });
        // With a button held the canvas goes on hearing of the mouse, wherever it is.
        canvas.addListener(SWT.MouseExit, event -> liftIf((event.stateMask & holder & SWT.BUTTON_MASK) == 0));
        canvas.addListener(SWT.FocusOut, event -> liftIf(true));
        canvas.addListener(SWT.KeyUp, event -> liftIf(event.keyCode == holder));
        canvas.addListener(SWT.Traverse, event -> interrupt());
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode != SWT.SHIFT) {
                interrupt();
            } else if (trackpad.getAsBoolean()
                    && !pen.isDown()
                    && (event.stateMask & ~SWT.SHIFT & SWT.MODIFIER_MASK) == 0) {
                touch(tools);
            }
        });
    }

    private void press(Event event, BiFunction<Point, Boolean, Tool> tools) {
        if (maskOf(event.button) != 0) {
            canvas.setFocus();
            pen.lift();
            Point point = at(event.x, event.y);
            holder = maskOf(event.button);
            pen.down(
                    event.button == RIGHT_BUTTON ? Tool.ERASE : tools.apply(point, (event.stateMask & SWT.MOD1) != 0),
                    point);
            canvas.redraw();
        }
    }

    private void touch(BiFunction<Point, Boolean, Tool> tools) {
        var pointer = canvas.toControl(canvas.getDisplay().getCursorLocation());
        if (canvas.getClientArea().contains(pointer)) {
            Point point = at(pointer.x, pointer.y);
            holder = SWT.SHIFT;
            pen.down(tools.apply(point, false), point);
            canvas.redraw();
        }
    }

    /** A key ends the gesture, lest it be left out of an insertion. The Shift of Shift+Enter was no dot. */
    private void interrupt() {
        if (holder == SWT.SHIFT && pen.gesture().filter(Gesture::isTap).isPresent()) {
            pen.cancel();
            canvas.redraw();
        }
        liftIf(true);
    }

    private void liftIf(boolean released) {
        if (released && pen.isDown()) {
            pen.lift();
            canvas.redraw();
        }
    }

    /** The sheet grows to the right and downward only. */
    private Point at(int x, int y) {
        Point place = toSheet.apply(new Point(x, y));
        return new Point(Math.max(0, place.x()), Math.max(0, place.y()));
    }

    private static int maskOf(int button) {
        return switch (button) {
            case 1 -> SWT.BUTTON1;
            case RIGHT_BUTTON -> SWT.BUTTON3;
            default -> 0;
        };
    }
}
