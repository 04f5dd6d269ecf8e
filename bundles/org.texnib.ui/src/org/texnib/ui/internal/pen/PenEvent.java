package org.texnib.ui.internal.pen;

import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Event;
import org.texnib.recognition.ink.Point;

/**
 * One report of a pointing device.
 *
 * @param number the button that went down or up, as SWT counts them; for a finger, which finger
 * @param at in the canvas's coordinates
 * @param pressure from 0 to 1, if the device measures it
 * @param keys the buttons and modifiers that were held before, as an SWT state mask
 * @param time in milliseconds on the window system's clock, which wraps around
 */
public record PenEvent(Phase phase, Device device, int number, Point at, OptionalDouble pressure, int keys, int time) {
    /** SWT cuts off the fraction of each coordinate, so its place is never further than this from the true one. */
    private static final double ROUNDING = 1.5;

    /** What happened. A move may be in the air, and a cancelled contact was no writing after all. */
    public enum Phase {
        DOWN,
        MOVE,
        UP,
        CANCEL
    }

    /** What touches. A device that the system does not name counts as the mouse. */
    public enum Device {
        MOUSE,
        PEN,
        ERASER,
        FINGER;

        /** Either end of a pen. */
        public boolean isPen() {
            return this == PEN || this == ERASER;
        }
    }

    static PenEvent of(Phase phase, Event mouse) {
        return new PenEvent(
                phase,
                Device.MOUSE,
                mouse.button,
                new Point(mouse.x, mouse.y),
                OptionalDouble.empty(),
                mouse.stateMask,
                mouse.time);
    }

    PenEvent by(Device other, OptionalDouble force) {
        return new PenEvent(phase, other, number, at, force, keys, time);
    }

    PenEvent movedTo(Point place) {
        return new PenEvent(phase, device, number, place, pressure, keys, time);
    }

    PenEvent holding(int held) {
        return new PenEvent(phase, device, number, at, pressure, held, time);
    }

    /** At the finer place, unless that is elsewhere, as it is when the system counts in other units than expected. */
    PenEvent sharpened(Point finer) {
        return isNear(finer) ? movedTo(finer) : this;
    }

    boolean isNear(Point finer) {
        return at.distanceTo(finer) <= ROUNDING;
    }
}
