package org.texnib.ui.internal.pen;

import com.sun.jna.Callback;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Canvas;
import org.texnib.recognition.ink.Point;
import org.texnib.ui.internal.pen.MouseTrail.Place;
import org.texnib.ui.internal.pen.PenEvent.Device;
import org.texnib.ui.internal.pen.PenEvent.Phase;

/**
 * Windows. It turns press-and-hold off, recovers the moves that the queue merged, and tells a pen and a finger from
 * the mouse that Windows makes of them. With {@link WindowsInk} it takes their own messages instead.
 */
final class WindowsDriver implements PenDriver {
    static final int WM_TABLET_QUERYSYSTEMGESTURESTATUS = 0x2CC;

    /** TABLET_DISABLE_PRESSANDHOLD, _PENTAPFEEDBACK, _PENBARRELFEEDBACK and _FLICKS. */
    static final int NO_SYSTEM_GESTURES = 0x1 | 0x8 | 0x10 | 0x10000;

    /** The extra information of a mouse message that a pen or a finger caused. */
    private static final int SIGNATURE = 0xFF515700;

    private static final int SIGNATURE_MASK = 0xFFFFFF00;
    private static final int BY_TOUCH = 0x80;

    /** A SUBCLASSPROC. */
    public interface Subclass extends Callback {
        long invoke(long window, int message, long wParam, long lParam, long id, long data);
    }

    private final Canvas canvas;
    private final long window;
    private final NativeCalls user32;
    private final NativeCalls comctl32 = NativeCalls.to("comctl32");
    private final Sink sink;
    private final MouseTrail trail;
    private final Optional<WindowsInk> ink;
    private final Subclass subclass = (target, message, wParam, lParam, id, data) -> answer(message, wParam, lParam);

    WindowsDriver(Canvas canvas, NativeCalls user32, NativeUse use, Sink sink) {
        this.canvas = canvas;
        this.user32 = user32;
        this.sink = sink;
        window = NativeCalls.handleOf(canvas);
        trail = new MouseTrail(user32);
        ink = use == NativeUse.ALL ? Optional.of(new WindowsInk(user32, this::toCanvas)) : Optional.empty();
        comctl32.require("SetWindowSubclass", window, subclass, 0L, 0L);
    }

    static PenDriver open(Canvas canvas, NativeUse use, Sink sink) {
        return new WindowsDriver(canvas, NativeCalls.to("user32"), use, sink);
    }

    /** SWT runs its listeners before it takes the next message, so the thread's last message is still this event's. */
    @Override
    public List<PenEvent> refine(PenEvent mouse) {
        int position = user32.getInt("GetMessagePos");
        Place place = new Place((short) position, position >> 16, mouse.time());
        if (!mouse.isNear(toCanvas(new Point(place.x(), place.y())))) {
            return List.of(mouse);
        }
        Device device = deviceOf((int) user32.getLong("GetMessageExtraInfo"));
        List<Place> passed = trail.upTo(place);
        if (ink.isPresent() && device != Device.MOUSE) {
            return List.of();
        }
        List<PenEvent> events = new ArrayList<>();
        PenEvent move =
                new PenEvent(Phase.MOVE, device, 1, mouse.at(), OptionalDouble.empty(), mouse.keys(), mouse.time());
        passed.forEach(before -> events.add(move.movedTo(toCanvas(new Point(before.x(), before.y())))));
        // Windows makes a mouse of one finger only, whose long press would be the right button.
        int number = device == Device.FINGER ? 1 : mouse.number();
        Point at = toCanvas(new Point(place.x(), place.y()));
        events.add(new PenEvent(mouse.phase(), device, number, at, OptionalDouble.empty(), mouse.keys(), mouse.time()));
        return events;
    }

    @Override
    public void close() {
        trail.stop();
        comctl32.require("RemoveWindowSubclass", window, subclass, 0L);
    }

    private static Device deviceOf(int extra) {
        if ((extra & SIGNATURE_MASK) != SIGNATURE) {
            return Device.MOUSE;
        }
        return (extra & BY_TOUCH) == 0 ? Device.PEN : Device.FINGER;
    }

    private long answer(int message, long wParam, long lParam) {
        if (message == WM_TABLET_QUERYSYSTEMGESTURESTATUS) {
            return NO_SYSTEM_GESTURES;
        }
        try {
            if (ink.isPresent() && ink.get().take(message, wParam, sink::send)) {
                return 0;
            }
        } catch (RuntimeException | LinkageError failure) {
            sink.fail(failure);
        }
        return comctl32.getLong("DefSubclassProc", window, message, wParam, lParam);
    }

    /** From pixels of the screen to SWT's points. */
    private Point toCanvas(Point pixel) {
        int[] corner = new int[2];
        int[] client = new int[4];
        user32.require("ClientToScreen", window, corner);
        user32.require("GetClientRect", window, client);
        // SWT's zoom is not public, and is a multiple of 25% unless the user has set another.
        double ratio = (double) Math.max(1, client[2]) / Math.max(1, canvas.getClientArea().width);
        double quarters = Math.rint(4 * ratio) / 4;
        double zoom = Math.abs(quarters - ratio) < 0.01 ? quarters : ratio;
        return new Point((pixel.x() - corner[0]) / zoom, (pixel.y() - corner[1]) / zoom);
    }
}
