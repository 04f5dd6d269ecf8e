package org.texnib.demo.driver.input;

import java.awt.AWTException;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/**
 * Types, on a US keyboard, and points. It waits for each mouse event to arrive before it sends the next, so a loaded
 * machine sees the same ink. Ctrl stands for Cmd on macOS.
 */
public final class Hand {
    /** The left mouse button. */
    public static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;

    /** The right mouse button. */
    public static final int RIGHT = InputEvent.BUTTON3_DOWN_MASK;

    private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";
    private static final String UNSHIFTED = "`1234567890-=[]\\;',./";
    private static final int SECONDS_FOR_AN_EVENT = 5;

    /** In pixels: about as far as a mouse moves between two events while it writes. */
    private static final double STEP = 5;

    private static final int MARGIN = 22;

    private final Input input;
    private final KeyboardFocus focus;

    /** Sends real events. */
    public Hand() throws AWTException {
        this(new RealInput());
    }

    public Hand(Input input) {
        this.input = input;
        focus = new KeyboardFocus(input);
    }

    /** Presses the keys in order, and releases them in reverse. */
    public void press(int... keys) {
        focus.await();
        send(() -> {
            for (int key : keys) {
                key(key, true);
            }
            for (int i = keys.length - 1; i >= 0; i--) {
                key(keys[i], false);
            }
        });
    }

    public void holding(int key, Runnable action) {
        focus.await();
        awaiting(SWT.KeyDown, () -> key(key, true));
        try {
            action.run();
        } finally {
            awaiting(SWT.KeyUp, () -> key(key, false));
        }
    }

    private void key(int key, boolean down) {
        input.key(key == KeyEvent.VK_CONTROL && SWT.MOD1 == SWT.COMMAND ? KeyEvent.VK_META : key, down);
    }

    public void type(String text) {
        for (char typed : text.toCharArray()) {
            int shifted = SHIFTED.indexOf(typed);
            int key = KeyEvent.getExtendedKeyCodeForChar(shifted < 0 ? typed : UNSHIFTED.charAt(shifted));
            if (shifted >= 0 || Character.isUpperCase(typed)) {
                press(KeyEvent.VK_SHIFT, key);
            } else {
                press(key);
            }
        }
    }

    /** Presses the shortcut, and waits for the writing area. */
    public Control openPanel() {
        press(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_N);
        Screen.awaitFocus(Screen.WRITING_AREA);
        return Screen.ask(() -> Screen.display().getFocusControl());
    }

    public void click(Control control) {
        Rectangle bounds = Screen.boundsOf(control);
        click(control, new Point(bounds.width / 2.0, bounds.height / 2.0));
    }

    /** Does not wait for the release, since a click may close the control or open a dialog. */
    public void click(Control control, Point point) {
        focus.forget();
        Input.Pointer pointer = input.over(control);
        moveTo(pointer, point);
        pointer.click();
    }

    /** Follows the stroke, in the control's coordinates, with the button down. */
    public void drag(Control control, int button, Stroke stroke) {
        Input.Pointer pointer = input.over(control);
        moveTo(pointer, stroke.points().get(0));
        awaiting(SWT.MouseDown, () -> pointer.button(button, true));
        try {
            stroke.points().forEach(point -> moveTo(pointer, point));
        } finally {
            awaiting(SWT.MouseUp, () -> pointer.button(button, false));
        }
    }

    public void draw(Control control, Stroke stroke) {
        drag(control, LEFT, stroke);
    }

    /** Follows the stroke with no button down. */
    public void glide(Control control, Stroke stroke) {
        stroke.points().forEach(point -> moveTo(control, point));
    }

    /** Writes ink of any scale at a natural size, in whole pixels and with as few points as a mouse gives. */
    public void write(Control canvas, Ink ink) {
        Rectangle area = Screen.boundsOf(canvas);
        Box box = ink.box();
        double[] sides = ink.strokes().stream()
                .mapToDouble(stroke -> stroke.box().side())
                .sorted()
                .toArray();
        double natural = 36 / Math.max(1e-9, sides[sides.length / 2]);
        double scale = Math.min(
                natural, Math.min((area.width - 2 * MARGIN) / box.width(), (area.height - 2 * MARGIN) / box.height()));
        double left = Math.max(MARGIN, (area.width - box.width() * scale) / 2 - MARGIN);
        Ink fitted = ink.map(point -> new Point(
                left + (point.x() - box.left()) * scale, area.height / 2.0 + (point.y() - box.centreY()) * scale));
        fitted.strokes().forEach(stroke -> draw(canvas, thinned(stroke)));
    }

    /** Moves the pointer to a place in the control's coordinates. */
    public void moveTo(Control control, Point point) {
        moveTo(input.over(control), point);
    }

    private static void moveTo(Input.Pointer pointer, Point point) {
        Point whole = new Point(Math.round(point.x()), Math.round(point.y()));
        if (!pointer.isAt(whole)) {
            awaiting(SWT.MouseMove, () -> send(() -> pointer.moveTo(whole)));
        }
    }

    /** Unless the window's own thread sends them, Wine repeats moves later on, and may drop the Ctrl of a chord. */
    private static void send(Runnable events) {
        if (SWT.getPlatform().equals("win32")) {
            Screen.run(events);
        } else {
            events.run();
        }
    }

    /** Native widgets swallow some events, so one that does not come is no failure here. */
    private static void awaiting(int type, Runnable cause) {
        Semaphore arrived = new Semaphore(0);
        Listener listener = event -> arrived.release();
        // A jump into another control brings no move, only the news that the pointer has entered.
        List<Integer> types = type == SWT.MouseMove ? List.of(type, SWT.MouseEnter) : List.of(type);
        Screen.run(() -> types.forEach(it -> Screen.display().addFilter(it, listener)));
        try {
            cause.run();
            arrived.tryAcquire(SECONDS_FOR_AN_EVENT, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            Screen.run(() -> types.forEach(it -> Screen.display().removeFilter(it, listener)));
        }
    }

    /** The stroke with about as many points as a mouse would give. */
    public static Stroke thinned(Stroke stroke) {
        List<Point> points = stroke.points();
        List<Point> kept = new ArrayList<>(List.of(points.get(0)));
        double travelled = 0;
        for (int i = 1; i < points.size(); i++) {
            travelled += points.get(i).distanceTo(points.get(i - 1));
            if (travelled >= STEP || i == points.size() - 1) {
                kept.add(points.get(i));
                travelled = 0;
            }
        }
        return new Stroke(kept);
    }
}
