package org.texnib.ui.internal.widgets;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.gesture.Pen;
import org.texnib.ui.internal.gesture.Pen.Gesture;
import org.texnib.ui.internal.gesture.Pen.Sample;
import org.texnib.ui.internal.gesture.Pen.Tool;
import org.texnib.ui.internal.gesture.Pressures;
import org.texnib.ui.internal.pen.PenEvent;
import org.texnib.ui.internal.pen.PenEvent.Device;
import org.texnib.ui.internal.pen.PenEvents;
import org.texnib.ui.internal.preferences.Preferences;

/**
 * Feeds a canvas's events to a pen. In trackpad mode Shift stands for the button: unlike a letter or the space bar it
 * types nothing, does not make the system switch the trackpad off, and every mouse event says whether it is held.
 * There is no DragDetect listener, since one delays the start of a stroke on Windows and Wayland.
 */
final class PenInput {
    /** How long a release may lag behind a move that shows the button up. */
    private static final int RELEASE_MILLIS = 60;

    private final Canvas canvas;
    private final Pen pen;
    private final UnaryOperator<Point> toSheet;
    private final BiFunction<Point, Boolean, Tool> tools;

    /** The bit of the state mask that holds the pen down. */
    private int holder;

    private Device device = Device.MOUSE;

    /** Counts the gestures, so that a late timer does not end the next one. */
    private int serial;

    /** Where the last event showed the pointer, while it is over the canvas. */
    private Optional<Point> pointer = Optional.empty();

    /** The unfinished stroke whose pressures the painter has been given. */
    private Optional<Stroke> shown = Optional.empty();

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
        this.tools = tools;
        followPreference(new PenEvents(canvas, this::receive));
        canvas.addListener(SWT.MouseExit, this::exit);
        canvas.addListener(SWT.FocusOut, event -> liftIf(true));
        canvas.addListener(SWT.KeyUp, event -> liftIf(event.keyCode == holder));
        canvas.addListener(SWT.Traverse, event -> interrupt());
        canvas.addListener(SWT.KeyDown, event -> {
            // Windows repeats a modifier that is held, such as the lasso's Ctrl.
            if ((event.keyCode & SWT.MODIFIER_MASK) == 0 || holder == SWT.SHIFT && event.keyCode != holder) {
                interrupt();
            } else if (event.keyCode == SWT.SHIFT
                    && trackpad.getAsBoolean()
                    && !pen.isDown()
                    && (event.stateMask & ~SWT.SHIFT & SWT.MODIFIER_MASK) == 0) {
                touch();
            }
        });
    }

    private void followPreference(PenEvents events) {
        events.use(Preferences.nativePen());
        var display = canvas.getDisplay();
        IPropertyChangeListener listener = change -> {
            if (change.getProperty().equals(Preferences.NATIVE_PEN)) {
                display.asyncExec(() -> {
                    if (!canvas.isDisposed()) {
                        events.use(Preferences.nativePen());
                    }
                });
            }
        };
        Preferences.store().addPropertyChangeListener(listener);
        canvas.addListener(SWT.Dispose, event -> Preferences.store().removePropertyChangeListener(listener));
    }

    private void receive(PenEvent event) {
        pointer = Optional.of(event.at());
        // Another device's hovering is no part of the stroke. But when a driver fails, the pen goes on as the mouse.
        boolean same = event.device() == device || (event.keys() & holder) != 0;
        if (event.phase() == PenEvent.Phase.DOWN) {
            press(event);
        } else if (pen.isDown() && same) {
            switch (event.phase()) {
                case MOVE -> move(event);
                case UP -> release(event);
                default -> cancel();
            }
        }
    }

    private void press(PenEvent event) {
        int button = maskOf(event.number());
        // A barrel button by itself draws nothing: it changes what the tip does. Some tablets send it for the tip.
        boolean barrelAlone = event.device().isPen()
                && button != SWT.BUTTON1
                && (pen.isDown() || event.pressure().orElse(1) == 0);
        if (button == 0
                || barrelAlone
                || button == SWT.BUTTON2 && !event.device().isPen()) {
            return;
        }
        canvas.setFocus();
        pen.lift();
        Point point = at(event.at());
        int held = event.device().isPen() ? event.keys() | button : event.keys() & SWT.MODIFIER_MASK | button;
        boolean erases = event.device() == Device.ERASER || (held & SWT.BUTTON3) != 0;
        Tool tool = erases ? Tool.ERASE : tools.apply(point, (held & (SWT.MOD1 | SWT.BUTTON2)) != 0);
        begin(button, event.device(), tool, new Sample(point, event.pressure()));
    }

    /** The place is that of the last event: under load, the pointer itself is further on. */
    private void touch() {
        var now = canvas.toControl(canvas.getDisplay().getCursorLocation());
        Point place = pointer.orElse(new Point(now.x, now.y));
        if (canvas.getClientArea().contains((int) place.x(), (int) place.y())) {
            begin(SWT.SHIFT, Device.MOUSE, tools.apply(at(place), false), Sample.of(at(place)));
        }
    }

    private void begin(int heldBy, Device by, Tool tool, Sample first) {
        holder = heldBy;
        device = by;
        serial++;
        shown = Optional.empty();
        pen.down(tool, first);
        show();
    }

    private void move(PenEvent event) {
        boolean sure = !pen.isUnsure();
        pen.move(new Sample(at(event.at()), event.pressure()), (event.keys() & holder) != 0);
        if (sure && pen.isUnsure()) {
            liftUnlessReleased();
        }
        show();
    }

    private void release(PenEvent event) {
        if (holder == maskOf(event.number())) {
            pen.reach(at(event.at()));
            show();
            liftIf(true);
        }
    }

    /** With a button held the canvas goes on hearing of the mouse, wherever it is. */
    private void exit(Event event) {
        pointer = Optional.empty();
        if (holder == SWT.SHIFT) {
            liftIf(true);
        } else if (pen.isDown() && device == Device.MOUSE && (event.stateMask & holder) == 0) {
            liftUnlessReleased();
        }
    }

    /** A timer may run before the events that wait, and the release among them; asyncExec runs after them. */
    private void liftUnlessReleased() {
        int gesture = serial;
        var display = canvas.getDisplay();
        display.timerExec(
                RELEASE_MILLIS, () -> display.asyncExec(() -> liftIf(!canvas.isDisposed() && serial == gesture)));
    }

    /** A key ends the gesture, lest it be left out of an insertion. The Shift of Shift+Enter was no dot. */
    private void interrupt() {
        if (holder == SWT.SHIFT && pen.gesture().filter(Gesture::isTap).isPresent()) {
            cancel();
        }
        liftIf(true);
    }

    private void cancel() {
        pen.cancel();
        show();
    }

    private void liftIf(boolean released) {
        if (released && pen.isDown()) {
            canvas.redraw();
            pen.lift();
        }
    }

    private void show() {
        Pressures known = InkPainter.pressures(canvas.getDisplay());
        shown.ifPresent(known::remove);
        shown = pen.pressures().map(pressures -> {
            Stroke stroke = pen.gesture().orElseThrow().path();
            known.put(stroke, pressures);
            return stroke;
        });
        canvas.redraw();
    }

    /** The sheet grows to the right and downward only. Finer fractions would only lengthen the stored files. */
    private Point at(Point onCanvas) {
        Point place = toSheet.apply(onCanvas);
        return new Point(onGrid(place.x()), onGrid(place.y()));
    }

    private static double onGrid(double coordinate) {
        return Math.rint(Math.max(0, coordinate) * Pressures.GRID) / Pressures.GRID;
    }

    private static int maskOf(int button) {
        return switch (button) {
            case 1 -> SWT.BUTTON1;
            case 2 -> SWT.BUTTON2;
            case 3 -> SWT.BUTTON3;
            default -> 0;
        };
    }
}
