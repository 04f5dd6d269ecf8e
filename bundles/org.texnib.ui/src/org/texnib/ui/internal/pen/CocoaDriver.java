package org.texnib.ui.internal.pen;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.texnib.ui.internal.pen.PenEvent.Device;
import org.texnib.ui.internal.pen.PenEvent.Phase;

/**
 * macOS. SWT runs its listeners before it takes the next event, so the application's current event is the mouse
 * event's own. A pen's eraser end shows only in proximity events, which SWT does not pass on.
 */
record CocoaDriver(NativeCalls objc) implements PenDriver {
    /** The NSEventTypes from the left button's press to the right button's drag. Others have no pressure to ask for. */
    private static final long FIRST_MOUSE_EVENT = 1;

    private static final long LEFT_DRAGGED = 6;
    private static final long RIGHT_DRAGGED = 7;
    private static final short TABLET_POINT = 1;

    static PenDriver open() {
        return new CocoaDriver(NativeCalls.to("objc"));
    }

    @Override
    public List<PenEvent> refine(PenEvent mouse) {
        if (mouse.phase() != Phase.MOVE) {
            // The setting holds for the whole application, so it lasts only as long as the stroke.
            mergeMoves(mouse.phase() == Phase.UP);
        }
        long event = send(send(objc.getLong("objc_getClass", "NSApplication"), "sharedApplication"), "currentEvent");
        long type = send(event, "type");
        if (type < FIRST_MOUSE_EVENT || type > RIGHT_DRAGGED) {
            return List.of(mouse);
        }
        PenEvent refined = mouse;
        if (mouse.phase() == Phase.MOVE) {
            // SWT reports the buttons as they are now, and the type as they were.
            int held = type == LEFT_DRAGGED ? SWT.BUTTON1 : type == RIGHT_DRAGGED ? SWT.BUTTON3 : 0;
            refined = mouse.holding(mouse.keys() & SWT.MODIFIER_MASK | held);
        }
        if ((short) send(event, "subtype") == TABLET_POINT) {
            float pressure = (Float) objc.invoke("objc_msgSend", Float.class, event, selector("pressure"));
            refined = refined.by(Device.PEN, OptionalDouble.of(pressure));
        }
        return List.of(refined);
    }

    @Override
    public void close() {
        mergeMoves(true);
    }

    private void mergeMoves(boolean merge) {
        long events = objc.getLong("objc_getClass", "NSEvent");
        objc.run("objc_msgSend", events, selector("setMouseCoalescingEnabled:"), (byte) (merge ? 1 : 0));
    }

    private long send(long receiver, String message) {
        return objc.getLong("objc_msgSend", receiver, selector(message));
    }

    private long selector(String name) {
        return objc.getLong("sel_registerName", name);
    }
}
