package org.texnib.ui.internal.pen;

import com.sun.jna.Callback;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.pen.PenEvent.Device;
import org.texnib.ui.internal.pen.PenEvent.Phase;

/**
 * GTK 3, on X11 and Wayland. It has GDK deliver every move with its own position, and notes each event's device,
 * pressure and fractions just before SWT turns it into a mouse event.
 */
final class GtkDriver implements PenDriver {
    /** By their GdkEventType. */
    private static final Map<Integer, Phase> POINTER_EVENTS = Map.of(3, Phase.MOVE, 4, Phase.DOWN, 7, Phase.UP);

    private static final Map<Integer, Phase> TOUCH_EVENTS =
            Map.of(37, Phase.DOWN, 38, Phase.MOVE, 39, Phase.UP, 40, Phase.CANCEL);
    private static final int MOTION_HINT_MASK = 1 << 3;
    private static final int TOUCH_MASK = 1 << 22;
    private static final int CONTROL_MASK = 1 << 2;
    private static final int AXIS_PRESSURE = 3;
    private static final int SOURCE_PEN = 1;
    private static final int SOURCE_ERASER = 2;
    private static final int CONNECT_AFTER = 1;

    /** SWT's event follows at once, so more notes than this are of events that it dropped. */
    private static final int MOST_NOTES = 64;

    /** The handler of a widget's "event" signal, which answers 1 to keep the event from all others. */
    public interface EventHandler extends Callback {
        int invoke(long widget, long event, long data);
    }

    /** The handler of a widget's signal that has no arguments. */
    public interface Handler extends Callback {
        void invoke(long widget, long data);
    }

    private final NativeCalls gtk;
    private final long widget;
    private final Sink sink;
    private final EventHandler onEvent = (source, event, data) -> handle(event) ? 1 : 0;
    private final Handler onMap = (source, data) -> guarded(() -> keepFingers(true));
    private final Handler onUnmap = (source, data) -> guarded(() -> keepFingers(false));

    /** A widget gets its window when it is first shown, and a new one when it moves to another shell. */
    private final Handler onRealize = (source, data) -> guarded(() -> askForAllEvents(true));

    private final List<Long> handlers = new ArrayList<>();
    private final List<PenEvent> notes = new ArrayList<>();

    private GtkDriver(NativeCalls gtk, long widget, Sink sink) {
        this.gtk = gtk;
        this.widget = widget;
        this.sink = sink;
    }

    static PenDriver open(Canvas canvas, Sink sink) {
        // Two versions of GTK in one process end it.
        if (!System.getProperty("org.eclipse.swt.internal.gtk.version", "").startsWith("3.")) {
            throw new IllegalStateException("Eclipse does not run on GTK 3");
        }
        NativeCalls gtk = NativeCalls.to("libgtk-3.so.0");
        GtkDriver driver = new GtkDriver(gtk, NativeCalls.handleOf(canvas), sink);
        driver.keepFingers(gtk.succeeds("gtk_widget_get_mapped", driver.widget));
        driver.connect("map", driver.onMap, 0);
        driver.connect("unmap", driver.onUnmap, 0);
        driver.askForAllEvents(true);
        driver.connect("realize", driver.onRealize, CONNECT_AFTER);
        driver.connect("event", driver.onEvent, 0);
        return driver;
    }

    @Override
    public List<PenEvent> refine(PenEvent mouse) {
        for (int i = 0; i < notes.size(); i++) {
            PenEvent note = notes.get(i);
            if (note.time() == mouse.time() && note.phase() == mouse.phase()) {
                notes.subList(0, i + 1).clear();
                return List.of(mouse.by(note.device(), note.pressure()).sharpened(note.at()));
            }
        }
        return List.of(mouse);
    }

    @Override
    public void close() {
        handlers.forEach(handler -> gtk.run("g_signal_handler_disconnect", widget, handler));
        handlers.clear();
        askForAllEvents(false);
        keepFingers(false);
    }

    private void connect(String signal, Callback handler, int flags) {
        handlers.add(gtk.getLong("g_signal_connect_data", widget, signal, handler, 0L, 0L, flags));
    }

    /** While the canvas shows, no scrolled window around it, such as the editor's, may take a finger or a palm. */
    private void keepFingers(boolean keep) {
        long type = gtk.getLong("gtk_scrolled_window_get_type");
        long scrolled = gtk.getLong("gtk_widget_get_ancestor", widget, type);
        while (scrolled != 0) {
            gtk.run("gtk_scrolled_window_set_kinetic_scrolling", scrolled, keep ? 0 : 1);
            long parent = gtk.getLong("gtk_widget_get_parent", scrolled);
            scrolled = parent == 0 ? 0 : gtk.getLong("gtk_widget_get_ancestor", parent, type);
        }
    }

    private void guarded(Runnable calls) {
        try {
            calls.run();
        } catch (RuntimeException | LinkageError failure) {
            sink.fail(failure);
        }
    }

    /** With hints, SWT would report where the pointer is when it looks, which on a busy machine is the next stroke. */
    private void askForAllEvents(boolean all) {
        long window = gtk.getLong("gtk_widget_get_window", widget);
        if (window != 0) {
            int others = gtk.getInt("gdk_window_get_events", window) & ~(MOTION_HINT_MASK | TOUCH_MASK);
            gtk.run("gdk_window_set_events", window, others | (all ? TOUCH_MASK : MOTION_HINT_MASK));
            gtk.run("gdk_window_set_event_compression", window, all ? 0 : 1);
        }
    }

    private boolean handle(long event) {
        try {
            int type = gtk.getInt("gdk_event_get_event_type", event);
            if (POINTER_EVENTS.containsKey(type)) {
                note(POINTER_EVENTS.get(type), event);
            } else if (TOUCH_EVENTS.containsKey(type)) {
                touch(TOUCH_EVENTS.get(type), event);
                // Or GTK would make a mouse of the first finger.
                return true;
            }
        } catch (RuntimeException | LinkageError failure) {
            sink.fail(failure);
        }
        return false;
    }

    private void note(Phase phase, long event) {
        long source = gtk.getLong("gdk_event_get_source_device", event);
        Device device =
                switch (source == 0 ? 0 : gtk.getInt("gdk_device_get_source", source)) {
                    case SOURCE_PEN -> Device.PEN;
                    case SOURCE_ERASER -> Device.ERASER;
                    default -> Device.MOUSE;
                };
        double[] value = new double[1];
        OptionalDouble pressure = device.isPen() && gtk.succeeds("gdk_event_get_axis", event, AXIS_PRESSURE, value)
                ? OptionalDouble.of(value[0])
                : OptionalDouble.empty();
        notes.add(new PenEvent(phase, device, 0, placeOf(event), pressure, 0, gtk.getInt("gdk_event_get_time", event)));
        if (notes.size() > MOST_NOTES) {
            notes.remove(0);
        }
    }

    private void touch(Phase phase, long event) {
        int[] state = new int[1];
        gtk.run("gdk_event_get_state", event, state);
        sink.send(new PenEvent(
                phase,
                Device.FINGER,
                (int) gtk.getLong("gdk_event_get_event_sequence", event),
                placeOf(event),
                OptionalDouble.empty(),
                (state[0] & CONTROL_MASK) == 0 ? 0 : SWT.CTRL,
                gtk.getInt("gdk_event_get_time", event)));
    }

    private Point placeOf(long event) {
        double[] x = new double[1];
        double[] y = new double[1];
        gtk.require("gdk_event_get_coords", event, x, y);
        return new Point(x[0], y[0]);
    }
}
